//! Parses the arguments, runs the command, and gives the exit status.

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use listv::Error;

use super::layout::ShowLayout;
use super::terminal::{Verdict, tell};
use super::{
    apply, check, convert, diff, explain, fix, manual, numbers, options, prepare, register, serve,
};
use listv::Voice;

/// Check, repair, compare and register ship-station notifications for the ITU's MARS database and List V.
///
/// listv is not an ITU product. Wherever it reads records it takes notification files, CSV, TSV, xlsx, xls, ods
/// and its own JSON; `-` reads standard input.
#[derive(Parser)]
#[command(name = "listv", version, max_term_width = 110, after_help = AFTER_HELP)]
pub(super) struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    basis: options::Basis,
}

pub(super) const AFTER_HELP: &str = "Example:
  listv check march.txt

Exit status:
  0  done, and nothing rejected
  1  the data has errors; for diff, the editions differ; for reuse, a number was reused prematurely,
     or with --mmsi is not free
  2  the command could not do its job";

#[derive(Subcommand)]
pub(super) enum Command {
    Check(check::Check),
    Explain(explain::Explain),
    Identify(explain::Identify),
    Fix(fix::Fix),
    Prepare(Box<prepare::Prepare>),
    Convert(convert::Convert),
    Template(convert::Template),
    Layout(ShowLayout),
    Tables(super::tables::WriteTables),
    Diff(diff::Diff),
    Apply(apply::Apply),
    Reuse(numbers::Reuse),
    Capacity(numbers::Capacity),
    #[command(subcommand)]
    Register(register::Command),
    Serve(serve::Serve),
    Completions(manual::Completions),
    Man(manual::Man),
}

pub fn run() -> ExitCode {
    // A library's panic on a damaged workbook is caught and reported as such, so it needs no trace.
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic
            .location()
            .is_some_and(|place| place.file().contains("calamine"))
        {
            report_panic(panic);
        }
    }));
    let arguments = Arguments::parse();
    let voice = Voice::COMMAND.in_language(arguments.basis.language);
    let verdict = voice.speak(|| dispatch(arguments));
    super::progress::stop();
    voice.speak(|| match verdict {
        Ok(is_in_order) => ExitCode::from(u8::from(!is_in_order)),
        Err(Error::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            tell(format!("error: {error}"));
            ExitCode::from(2)
        }
    })
}

pub(super) fn dispatch(arguments: Arguments) -> Verdict {
    if !matches!(arguments.command, Command::Serve(_)) {
        listv::remove_drafts_on_termination();
        // The thread that reads then also works, so that there are no more threads than cores.
        _ = rayon::ThreadPoolBuilder::new()
            .use_current_thread()
            .build_global();
    }
    let settings = arguments.basis.settings()?;
    match arguments.command {
        Command::Check(command) => command.run(settings),
        Command::Explain(command) => command.run(&settings),
        Command::Identify(command) => command.run(&settings),
        Command::Fix(command) => command.run(settings),
        Command::Prepare(command) => command.run(settings),
        Command::Convert(command) => command.run(&settings),
        Command::Template(command) => command.run(&settings),
        Command::Layout(command) => command.run(settings),
        Command::Diff(command) => command.run(settings),
        Command::Apply(command) => command.run(settings),
        Command::Reuse(command) => command.run(&settings),
        Command::Capacity(command) => command.run(&settings),
        Command::Register(command) => command.run(settings, &arguments.basis),
        Command::Tables(command) => command.run(settings),
        Command::Serve(command) => command.run(settings),
        Command::Completions(command) => command.run(Arguments::command()),
        Command::Man(command) => command.run(Arguments::command()),
    }
}

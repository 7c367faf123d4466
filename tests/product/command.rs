//! What holds for every command: streams, files, threads and options.

use std::io::Read;

use crate::support::{Folder, ROOT, Run, fleet};

#[test]
fn the_output_is_the_same_on_any_number_of_threads() {
    let folder = Folder::new();
    folder
        .write("old.txt", fleet(0, 12_000))
        .write("new.txt", fleet(100, 12_000).replace("7;", "7x;"));
    for job in [
        "check new.txt --format json",
        "diff old.txt new.txt --format json",
    ] {
        let outputs = ["1", "5"].map(|threads| {
            Run::from(
                folder
                    .command(job)
                    .env("RAYON_NUM_THREADS", threads)
                    .output()
                    .unwrap(),
            )
            .expect(1)
            .output
        });
        assert!(outputs[0] == outputs[1], "{job}");
    }
    let report = folder
        .run("check new.txt --level error --format json")
        .json();
    let lines: Vec<u64> = report["findings"]
        .as_array()
        .unwrap()
        .iter()
        .map(|finding| finding["line"].as_u64().unwrap())
        .collect();
    assert!(lines.is_sorted() && lines.len() == 2400 && lines.last() == Some(&11_998));
}

#[test]
fn the_library_can_be_called_from_a_pool_of_one_thread() {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .build()
        .unwrap();
    let text = fleet(0, 20_000);
    assert_eq!(
        pool.install(|| crate::support::check(&text).summary.records),
        20_000
    );
}

#[test]
fn a_dash_reads_standard_input() {
    let folder = Folder::new();
    folder
        .run_with("check -", &folder.read("samples/clean.txt"))
        .expect(0)
        .says("5 records: 5 accepted");
    let old = folder.read("samples/editions/list-2024-03-31.txt");
    folder
        .run_with("diff - samples/editions/list-2025-03-31.txt", &old)
        .expect(1)
        .says("4 modified, 14 unchanged");
}

#[test]
fn a_closed_pipe_ends_quietly_and_keeps_the_verdict() {
    let folder = Folder::new();
    let mut child = folder
        .write("a.txt", fleet(0, 5000).replace("SHIP", "ship"))
        .command("check a.txt --format json")
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    assert_eq!(
        Run::from(child.wait_with_output().unwrap())
            .expect(1)
            .messages,
        ""
    );
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let folder = Folder::new();
    let run = |variables: &[&str]| {
        Run::from(
            folder
                .command("check samples/faulty.txt")
                .env_remove("NO_COLOR")
                .envs(variables.iter().map(|name| (name, "1")))
                .output()
                .unwrap(),
        )
    };
    run(&[]).hides("\u{1b}");
    run(&["CLICOLOR_FORCE"]).says("\u{1b}[");
    run(&["CLICOLOR_FORCE", "NO_COLOR"]).hides("\u{1b}");
}

#[test]
fn a_failed_command_leaves_its_output_as_it_was() {
    let folder = Folder::new();
    folder
        .write("out.txt", "kept")
        .write("long.txt", fleet(0, 5000) + &"X".repeat(2 << 20));
    for job in [
        "fix long.txt -o out.txt",
        "convert long.txt -o out.txt",
        "check gone.txt -o out.txt",
    ] {
        folder.run(job).expect(2);
    }
    folder
        .run("apply samples/editions/list-2025-03-31.txt samples/faulty.txt -o out.txt")
        .expect(1);
    assert_eq!(folder.read("out.txt"), "kept");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[test]
fn no_command_overwrites_what_it_would_lose() {
    let folder = Folder::with_register();
    for job in [
        "check samples/clean.txt -o samples/clean.txt",
        "register export mars.db -o mars.db",
        "fix samples/fleet.csv --in-place",
        "register init mars.db",
    ] {
        folder.run(job).expect(2);
    }
    folder.run("register verify mars.db").expect(0);
    folder.run("fix samples/faulty.txt --in-place").expect(1);
    assert!(
        folder
            .read("samples/faulty.txt")
            .contains("A;ZEEEGEL NO.2;PD4345;")
    );
}

#[test]
fn rule_options_change_the_verdict() {
    let folder = Folder::new();
    folder.write(
        "a.txt",
        crate::support::file(&["A;XII KINGS;PD2345;;;;;HOL;…"]),
    );
    for (options, status) in [
        ("", 0),
        ("--strict", 1),
        ("--deny numeral-unmarked", 1),
        ("--strict --allow numeral-unmarked", 0),
        ("--administration bel", 1),
    ] {
        folder.run(&format!("check a.txt {options}")).expect(status);
    }
    folder
        .run("check a.txt --allow numeral-unmarkd")
        .expect(2)
        .says("the nearest is `numeral-unmarked`");
    folder
        .run("check a.txt --administration NLD")
        .expect(2)
        .says("write HOL");
}

#[test]
fn tables_are_replaced_and_a_faulty_one_is_refused_with_its_line() {
    let folder = Folder::new();
    let mids = std::fs::read_to_string(format!("{ROOT}/grammar/tables/mids.csv")).unwrap();
    folder.run("identify 217101010").expect(1);
    folder
        .write(
            "tables/mids.csv",
            format!("\u{feff}{mids}217,HOL,HOL,recalled\n").replace(',', ";"),
        )
        .run("identify 217101010 --tables tables")
        .expect(0);
    folder.write(
        "tables/mids.csv",
        "mid,area,administration\n244,HOL,HOL\n\n217,XYZ,HOL\n",
    );
    folder
        .run("identify 217101010 --tables tables")
        .expect(2)
        .says("mids.csv: line 4: `XYZ` is not in symbols.csv");
    folder
        .run("identify 217101010 --tables samples")
        .expect(2)
        .says("no folder with any of");
}

#[test]
fn every_command_has_help_with_an_example() {
    fn visit(folder: &Folder, command: &str) -> usize {
        let help = folder
            .run(&format!("{command} --help"))
            .expect(0)
            .says(&format!("\n  listv{command} "))
            .output;
        let listed = help
            .lines()
            .skip_while(|line| *line != "Commands:")
            .skip(1)
            .take_while(|line| !line.is_empty());
        let names = listed
            .filter(|line| !line.starts_with("   "))
            .filter_map(|line| line.split_whitespace().next());
        1 + names
            .filter(|name| *name != "help")
            .map(|name| visit(folder, &format!("{command} {name}")))
            .sum::<usize>()
    }
    let folder = Folder::new();
    assert!(visit(&folder, "") > 30);
    folder
        .run("completions zsh")
        .expect(0)
        .says("--skip-unreadable");
    folder.run("man").expect(0).says(".TH listv 1");
}

#[test]
fn a_star_that_no_shell_has_expanded_stands_for_its_files() {
    let folder = Folder::new();
    let unexpanded = |arguments: &str| {
        let output = folder
            .command("")
            .args(arguments.split(' '))
            .output()
            .unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    for command in [
        "reuse samples/editions/* --taken samples/numbers/*.txt --heard samples/numbers/*.csv --as-of 2025-06-30",
        "check samples/editions/*",
        "prepare samples/system/january/*.csv --administration HOL --key ID -o s.txt",
    ] {
        let run = folder.run(command);
        assert_eq!(unexpanded(command), run.output + &run.messages);
    }
    assert!(unexpanded("check samples/none*").contains("no such file"));
}

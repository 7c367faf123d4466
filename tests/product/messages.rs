//! The catalogue of messages against the code that says them.

use std::collections::BTreeSet;
use std::path::Path;

use fluent_syntax::ast::{Entry, PatternElement};
use listv::{Error, Remedy, Settings, Voice};

use crate::support::{ROOT, check, file, input, sources};

/// Each message's file, name and own text, without its wording for the command.
fn messages() -> Vec<(String, String, String)> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(Path::new(ROOT).join("grammar/messages/en"))
        .unwrap()
        .map(Result::unwrap)
    {
        let text = std::fs::read_to_string(entry.path()).unwrap();
        for item in fluent_syntax::parser::parse(text.as_str()).unwrap().body {
            let Entry::Message(message) = item else {
                continue;
            };
            let words = |element: &PatternElement<&str>| match element {
                PatternElement::TextElement { value } => value.to_string(),
                PatternElement::Placeable { expression } => format!("{expression:?}"),
            };
            let words = message.value.unwrap().elements.iter().map(words).collect();
            found.push((
                entry.file_name().into_string().unwrap(),
                message.id.name.into(),
                words,
            ));
        }
    }
    assert!(found.len() > 300);
    found
}

#[test]
fn every_message_is_said_somewhere() {
    let code: String = sources(&Path::new(ROOT).join("src"))
        .iter()
        .map(|path| std::fs::read_to_string(path).unwrap())
        .collect();
    let code: String = code.split_whitespace().collect();
    let is_said = |name: &str| {
        [',', ')']
            .iter()
            .any(|end| code.contains(&format!("!({name}{end}")))
    };
    let unused: Vec<_> = messages()
        .into_iter()
        .filter(|(_, name, _)| !is_said(name))
        .collect();
    assert_eq!(unused, []);
}

#[test]
fn only_the_wording_for_the_command_names_an_option() {
    for (file, name, words) in messages() {
        assert!(
            file == "cli.ftl" || !(words.contains(" --") || words.contains("`listv ")),
            "{name}"
        );
    }
}

#[test]
fn a_finding_keeps_its_arguments_and_its_remedy() {
    let report = check(&file(&["A;Tern;;;636101000;;;HOL;…"]));
    assert_eq!(report.findings[0].remedy(), Some(Remedy::Repair));
    assert_eq!(
        report.findings[1].to_message().argument("mid"),
        Some(&listv::Argument::Text("636".into()))
    );
    assert_eq!(report.findings[1].remedy(), None);
}

#[test]
fn findings_for_a_page_name_no_option() {
    let text = file(&["A;TERN;PD2345;;;;;HOL;… 24=AB1234567"]);
    let help = |voice: Voice| voice.speak(|| check(&text).findings[0].help.clone().unwrap());
    assert!(help(Voice::COMMAND).contains("--warn"));
    assert!(!help(Voice::PAGE).contains("--"));
}

#[test]
fn an_error_keeps_its_line_and_its_cause() {
    let error = listv::check(
        input("{\"records\": [\n{\"1\": TERN}]}"),
        &Settings::default(),
    )
    .unwrap_err();
    std::assert_matches!(error, Error::Input { .. });
    assert_eq!(error.line(), Some(2));
    let cause = std::error::Error::source(&error).unwrap().source().unwrap();
    assert!(cause.is::<serde_json::Error>());
}

/// A receipt stores the id and the argument names of each message. After a rename, older receipts show it only in English.
#[test]
fn ids_and_arguments_of_stored_messages_are_unchanged() {
    let never_stored = [
        "cli.ftl",
        "offline.ftl",
        "pages.ftl",
        "report.ftl",
        "web.ftl",
    ];
    let wordings = crate::languages::wordings("en");
    let mut signatures = Vec::new();
    for (file, id, _) in messages() {
        let parts = ["", "command"].map(|attribute| wordings.get(&format!("{id}.{attribute}")));
        let parts = parts.into_iter().flatten().flatten().map(String::as_str);
        let arguments = BTreeSet::from_iter(parts.filter(|part| !part.starts_with("--")));
        if !never_stored.contains(&file.as_str()) {
            signatures.push(format!("{id}({})", Vec::from_iter(arguments).join(", ")));
        }
    }
    signatures.sort();
    insta::assert_snapshot!(signatures.join("\n"));
}

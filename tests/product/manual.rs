//! Runs the commands of the README and the manual, and follows their links.

use std::path::{Path, PathBuf};

use crate::support::{Folder, ROOT};

fn pages() -> Vec<PathBuf> {
    let manual = std::fs::read_dir(Path::new(ROOT).join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    manual
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .chain([Path::new(ROOT).join("README.md")])
        .collect()
}

/// Each page runs from top to bottom in a folder of its own. A command exits with 0 unless its comment says `exit 1`.
#[test]
fn every_command_runs_as_it_is_written() {
    let mut count = 0;
    for page in pages() {
        let folder = Folder::new();
        let text = std::fs::read_to_string(&page).unwrap().replace("\\\n", "");
        let blocks = text
            .split("```sh\n")
            .skip(1)
            .map(|rest| rest.split("```").next().unwrap());
        for line in blocks.flat_map(str::lines) {
            let Some(arguments) = line
                .strip_prefix("listv ")
                .or(line.strip_prefix("cargo run --release -- "))
            else {
                continue;
            };
            count += 1;
            if let Some(options) = arguments.strip_prefix("serve") {
                let server =
                    crate::server::Server::start(&folder, options.split('#').next().unwrap());
                assert_eq!(server.get("/", None).status, 200, "{line}");
                continue;
            }
            let run = folder.run_with(arguments, "a long password\n");
            assert_eq!(
                run.status,
                i32::from(line.contains("# exit 1")),
                "{}: {line}\n{}",
                page.display(),
                run.messages
            );
        }
    }
    assert!(count > 40, "{count}");
}

#[test]
fn every_link_leads_to_a_file() {
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        for target in text
            .split("](")
            .skip(1)
            .map(|rest| rest.split([')', '#']).next().unwrap())
        {
            assert!(
                page.parent().unwrap().join(target).exists(),
                "{}: {target}",
                page.display()
            );
        }
    }
}

//! Holds `grammar/notification.abnf` and the parser to each other.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

use abnf::types::{Node, TerminalValues};
use listv::Record;
use proptest::prelude::*;

use crate::support::{check, seeded};

static GRAMMAR: LazyLock<HashMap<String, Node>> = LazyLock::new(|| {
    let text = include_str!("../../grammar/notification.abnf").replace("\r\n", "\n");
    abnf::rulelist(&text)
        .unwrap()
        .into_iter()
        .map(|rule| (rule.name().into(), rule.node().clone()))
        .collect()
});

/// Every place where `node` can end, from any of `starts`.
fn ends(node: &Node, text: &[u8], starts: BTreeSet<usize>) -> BTreeSet<usize> {
    let after = |bytes: &[u8]| {
        starts
            .iter()
            .filter(|&&at| text[at..].starts_with(bytes))
            .map(|at| at + bytes.len())
            .collect()
    };
    match node {
        _ if starts.is_empty() => starts,
        Node::Alternatives(choices) => choices
            .iter()
            .flat_map(|choice| ends(choice, text, starts.clone()))
            .collect(),
        Node::Concatenation(parts) => parts
            .iter()
            .fold(starts, |starts, part| ends(part, text, starts)),
        Node::Repetition { repeat, node } => {
            let (least, most) = repeat.min_max();
            let mut latest =
                (0..least.unwrap_or(0)).fold(starts, |starts, _| ends(node, text, starts));
            let mut all = latest.clone();
            for _ in least.unwrap_or(0)..most.unwrap_or(text.len()) {
                latest = ends(node, text, latest);
                all.extend(&latest);
            }
            all
        }
        Node::Rulename(name) => ends(&GRAMMAR[name], text, starts),
        Node::Group(inner) => ends(inner, text, starts),
        Node::Optional(inner) => &ends(inner, text, starts.clone()) | &starts,
        Node::String(literal) => after(literal.as_str().as_bytes()),
        Node::TerminalValues(TerminalValues::Concatenation(bytes)) => {
            after(&bytes.iter().map(|&byte| byte as u8).collect::<Vec<_>>())
        }
        Node::TerminalValues(TerminalValues::Range(low, high)) => starts
            .into_iter()
            .filter(|&at| {
                text.get(at)
                    .is_some_and(|&byte| (*low..=*high).contains(&byte.into()))
            })
            .map(|at| at + 1)
            .collect(),
        Node::Prose(_) => panic!("the grammar has no prose"),
    }
}

fn matches(rule: &str, text: &str) -> bool {
    ends(&GRAMMAR[rule], text.as_bytes(), [0].into()).contains(&text.len())
}

/// Text that `node` matches, chosen by `dice`. Repetitions go to their bounds, where mistakes hide.
fn generate(node: &Node, dice: &mut impl Iterator<Item = usize>) -> String {
    let roll = dice.next().unwrap();
    match node {
        Node::Alternatives(choices) => generate(&choices[roll % choices.len()], dice),
        Node::Concatenation(parts) => parts.iter().map(|part| generate(part, dice)).collect(),
        Node::Repetition { repeat, node } => {
            let (least, most) = repeat.min_max();
            (0..[least.unwrap_or(0), most.unwrap_or(2)][roll % 2])
                .map(|_| generate(node, dice))
                .collect()
        }
        Node::Rulename(name) => generate(&GRAMMAR[name], dice),
        Node::Optional(_) if roll.is_multiple_of(2) => String::new(),
        Node::Group(inner) | Node::Optional(inner) => generate(inner, dice),
        Node::String(literal) => literal.as_str().into(),
        Node::TerminalValues(TerminalValues::Concatenation(bytes)) => bytes
            .iter()
            .filter_map(|&byte| char::from_u32(byte))
            .collect(),
        // A space alone would make an empty value of a mandatory one.
        Node::TerminalValues(TerminalValues::Range(low, high)) => {
            char::from_u32((low + roll as u32 % (high - low + 1)).max(0x21))
                .unwrap()
                .into()
        }
        Node::Prose(_) => panic!("the grammar has no prose"),
    }
}

fn generated(rule: &'static str) -> impl Strategy<Value = String> {
    prop::collection::vec(0..1000usize, 211)
        .prop_map(move |dice| generate(&GRAMMAR[rule], &mut dice.into_iter().cycle()))
}

const RULES_OF_SHAPE: [&str; 9] = [
    "too-few-fields",
    "too-many-fields",
    "value-too-long",
    "too-many-occurrences",
    "empty-occurrence",
    "lower-case",
    "number-sign",
    "missing-value",
    "action-unknown",
];

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn what_the_grammar_generates_is_split_and_written_back(text in generated("line")) {
        let record = Record::parse(&text);
        prop_assert!(record.is_some());
        let written = record.as_ref().unwrap().to_string();
        prop_assert_eq!(Record::parse(&written), record);
    }

    #[test]
    fn the_parser_splits_exactly_the_grammars_lines(
        values in prop_oneof![
            prop::collection::vec("[A é]{0,2}|\"[A;]{0,2}\"|A\"", 30..35),
            prop::collection::vec("A\"?|| ", 30..35)
        ],
    ) {
        let text = values.join(";");
        prop_assert_eq!(Record::parse(&text).is_some(), matches("line", &text));
    }

    #[test]
    fn a_notification_of_the_grammar_has_no_fault_of_shape(text in generated("notification")) {
        prop_assume!(!text.contains(";\""), "quotes around a value are taken off");
        prop_assume!(!text.ends_with(','), "a spreadsheet's padding is taken off");
        let report = check(&text);
        prop_assert_eq!(report.summary.records, 1);
        prop_assert!(
            !report
                .findings
                .iter()
                .any(|finding| RULES_OF_SHAPE.contains(&finding.rule.name)),
            "{:?}",
            report.findings
        );
    }

    #[test]
    fn a_record_without_findings_is_a_notification_of_the_grammar(
        position in 0..32usize,
        value in "[ -:<-~]{0,8}|[A-Z]{1,17}|[0-9]{1,17}",
    ) {
        let field = listv::Field::all().nth(position).unwrap();
        let text = Record::parse(
            include_str!("../../samples/clean.txt")
                .lines()
                .next()
                .unwrap(),
        )
        .unwrap()
        .with(field, &value)
        .to_string();
        prop_assert!(!check(&text).findings.is_empty() || matches("notification", &text));
    }
}

#[test]
fn the_samples_are_submissions_of_the_grammar_unless_faulty() {
    assert!(matches(
        "submission",
        include_str!("../../samples/clean.txt")
    ));
    assert!(matches(
        "submission",
        include_str!("../../samples/circular.txt")
    ));
    assert!(!matches(
        "submission",
        include_str!("../../samples/faulty.txt")
    ));
}

//! Real names, misheard in each way. The generators share no table with the product.

use listv::register::Register;
use listv::{Edition, Field, Input, Settings};

use crate::shared_data::data;
use crate::support::{Folder, day};

const SAMPLE: usize = 200;
const ROMAN: &str = "I II III IV V VI VII VIII IX X XI XII";
const NUMBERS: [&str; 4] = [
    "1 2 3 4 5 6 7 8 9 10 11 12",
    "ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE",
    "UN DEUX TROIS QUATRE CINQ SIX SEPT HUIT NEUF DIX ONZE DOUZE",
    "UNO DOS TRES CUATRO CINCO SEIS SIETE OCHO NUEVE DIEZ ONCE DOCE",
];
const BY_EAR: &str = "PH:F F:PH CK:K CA:KA CO:KO CR:KR CL:KL KA:CA CE:SE CI:SI X:KS QU:KW Z:S Y:I I:Y EE:EA EA:EE OO:U OU:OO AI:AY AU:O LL:L SS:S TT:T NN:N RR:R MM:M \
    TH:T IGHT:ITE KN:N WH:W CH:SH V:W ER:UR EL:ELL IN:INN";

type Mishearing = fn(&str, usize) -> Option<String>;

fn numeral(name: &str, turn: usize) -> Option<String> {
    let (rest, last) = name.rsplit_once(' ')?;
    let value = [ROMAN, NUMBERS[0], NUMBERS[1]]
        .iter()
        .find_map(|all| all.split(' ').position(|word| word == last))?;
    Some(format!(
        "{rest} {}{}",
        if turn.is_multiple_of(5) { "NO. " } else { "" },
        NUMBERS[turn % 4].split(' ').nth(value)?
    ))
}

/// Up to three spellings are changed.
fn by_ear(name: &str, turn: usize) -> Option<String> {
    let mut rules: Vec<(&str, &str)> = BY_EAR
        .split(' ')
        .filter_map(|rule| rule.split_once(':'))
        .filter(|rule| name.contains(rule.0))
        .collect();
    let first = turn.checked_rem(rules.len())?;
    rules.rotate_left(first);
    let respell = |word: &str| {
        rules
            .iter()
            .take(3)
            .fold(word.to_owned(), |word, (from, to)| {
                word.replacen(from, to, 1)
            })
    };
    let is_word = |word: &str| word.len() > 3 && !ROMAN.contains(word);
    Some(
        Vec::from_iter(name.split(' ').map(|word| {
            if is_word(word) {
                respell(word)
            } else {
                word.into()
            }
        }))
        .join(" "),
    )
}

/// One vowel, or two in a long name.
fn vowels(name: &str, turn: usize) -> Option<String> {
    let mut letters: Vec<char> = name.chars().collect();
    let places: Vec<usize> = (1..letters.len())
        .filter(|&at| "AEOU".contains(letters[at]))
        .collect();
    for step in 0..if letters.len() > 8 { 2 } else { 1 } {
        let at = places[(turn + step).checked_rem(places.len())?];
        letters[at] = "AEIOU"
            .chars()
            .filter(|&vowel| vowel != letters[at])
            .nth(turn % 4)?;
    }
    Some(letters.into_iter().collect())
}

fn saint(name: &str, turn: usize) -> Option<String> {
    let forms = ["ST", "SAINT", "STE", "SAINTE"];
    let (first, rest) = name.split_once([' ', '.', '-'])?;
    Some(format!(
        "{} {}",
        forms[(forms.iter().position(|form| *form == first)? + 1 + turn % 3) % 4],
        rest.trim()
    ))
}

fn type_word(name: &str, turn: usize) -> Option<String> {
    let bare = ["MV ", "M/V ", "MT ", "M/T ", "TUG ", "FV "]
        .iter()
        .find_map(|word| name.strip_prefix(word))
        .unwrap_or(name);
    Some(format!(
        "{} {bare}",
        [
            "YACHT",
            "TUG",
            "MOTOR VESSEL",
            "M/V",
            "FISHING VESSEL",
            "S/Y"
        ][turn % 6]
    ))
}

fn script(name: &str, turn: usize) -> Option<String> {
    let (latin, other) = [
        ("ABDEFGIKLMNOPRSTUVZ", "АБДЕФГИКЛМНОПРСТУВЗ"),
        ("ADEFGIKLMNOPRSTVZ", "ΑΔΕΦΓΙΚΛΜΝΟΠΡΣΤΒΖ"),
    ][turn % 2];
    match turn % 3 {
        0 => Some(
            name.replace("OE", "Ø")
                .replace("AE", "Æ")
                .replace("AA", "Å")
                .replace("UE", "Ü"),
        ),
        _ => name
            .chars()
            .map(|letter| {
                if letter == ' ' {
                    Some(' ')
                } else {
                    other.chars().nth(latin.find(letter)?)
                }
            })
            .collect(),
    }
}

fn slip(name: &str, turn: usize) -> Option<String> {
    let mut letters: Vec<char> = name.chars().collect();
    let places: Vec<usize> = (1..letters.len())
        .filter(|&at| letters[at].is_alphabetic())
        .collect();
    let at = places[(turn * 7).checked_rem(places.len())?];
    match turn % 3 {
        0 => _ = letters.remove(at),
        1 => letters[at] = char::from(b'A' + (turn % 26) as u8),
        _ => letters.swap(at - 1, at),
    }
    Some(letters.into_iter().collect())
}

fn all_at_once(name: &str, turn: usize) -> Option<String> {
    let spelt = by_ear(name.rsplit_once(' ')?.0, turn)?;
    type_word(
        &numeral(&format!("{spelt} {}", name.rsplit_once(' ')?.1), turn)?,
        turn,
    )
}

/// `--nocapture` shows the table of docs/performance.md. An answer is read in the order of its page.
#[test]
#[ignore = "needs ../shared"]
fn real_names_are_among_the_first_five_answers() {
    let kinds: [(&str, Mishearing); 8] = [
        ("a numeral", numeral),
        ("by ear", by_ear),
        ("vowels", vowels),
        ("SAINT", saint),
        ("a type word", type_word),
        ("a script", script),
        ("one slip", slip),
        ("all at once", all_at_once),
    ];
    let settings = Settings::default();
    let mut worst = 100;
    for source in ["listv-2015.txt", "ais-2016-03-02.txt"] {
        let folder = Folder::new();
        let text = std::fs::read(data(source)).unwrap();
        let list = Edition::read(Input::new("list", &text[..]), &settings)
            .unwrap()
            .skip_unreadable(true);
        let register = Register::create(folder.path("mars.db")).unwrap();
        register
            .load(&list, day("2015-12-31"), false, &settings)
            .unwrap();
        let mut names: Vec<String> = list
            .records()
            .map(|record| record.get(Field::NAME).to_owned())
            .collect();
        names.sort_by_cached_key(|name| xxhash_rust::xxh3::xxh3_64(name.as_bytes()));
        names.dedup();
        for (kind, mishear) in kinds {
            let heard = names.iter().enumerate().filter_map(|(turn, name)| {
                Some((name, mishear(name, turn).filter(|query| query != name)?))
            });
            let (mut found, mut lengths, mut call_signs) = (0, Vec::new(), 0);
            for (name, query) in heard.take(SAMPLE) {
                let Ok(answer) = register.find(&query, 0..25, &settings) else {
                    continue;
                };
                let others = answer
                    .near
                    .iter()
                    .chain(&answer.similar)
                    .map(|near| &near.station);
                let offered: Vec<&str> = answer
                    .stations
                    .iter()
                    .chain(others)
                    .map(|station| station.fields.get(Field::NAME))
                    .collect();
                if offered.iter().take(5).any(|offered| offered == name) {
                    found += 1;
                } else {
                    println!(
                        "  {query} for {name}: {} matches, {:?}",
                        answer.count,
                        &offered[..offered.len().min(6)]
                    );
                }
                call_signs += usize::from(answer.identity.is_some());
                lengths.push(offered.len());
            }
            lengths.sort_unstable();
            let count = lengths.len();
            println!(
                "| {source} | {kind} | {found} of {count} | {} | {} | {call_signs} |",
                lengths[count / 2],
                lengths[count * 95 / 100]
            );
            worst = worst.min(found * 100 / count);
        }
    }
    assert!(worst >= 95, "{worst}");
}

//! A made-up fleet that changes from month to month, and knows which ship is which.

use std::collections::BTreeMap;

use listv::{Edition, Field};

use crate::support::{edition, line};

const WORDS: [&str; 8] = [
    "BLUE", "NORTH", "STAR", "MARIA", "WIND", "TERN", "SKUA", "AUK",
];

#[derive(Debug, Clone, PartialEq)]
pub struct Ship {
    pub id: usize,
    pub name: String,
    pub call_sign: String,
    pub mmsi: String,
    /// An IMO number, a national number or nothing.
    pub number: String,
    pub is_current: bool,
}

impl Ship {
    /// No export has it, so a ship has its own only if it inherits it rightly.
    pub fn contact(&self) -> String {
        format!("Desk {}", self.id)
    }

    /// Fields 1, 2, 4 and 24.
    pub fn values(&self) -> [String; 4] {
        [&self.name, &self.call_sign, &self.mmsi, &self.number].map(String::clone)
    }
}

pub struct World {
    pub ships: Vec<Ship>,
    random: u64,
    serial: usize,
}

impl World {
    pub fn new(seed: u64, size: usize) -> Self {
        let mut world = Self {
            ships: Vec::new(),
            random: seed,
            serial: 0,
        };
        (0..size).for_each(|_| _ = world.launch());
        world
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.random = self
            .random
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.random >> 33) as usize % count
    }

    fn next_serial(&mut self) -> usize {
        self.serial += 1;
        self.serial
    }

    /// One in five is a single word, so that namesakes are common.
    fn name(&mut self) -> String {
        let word = WORDS[self.below(WORDS.len())];
        if self.below(5) == 0 {
            word.into()
        } else {
            format!("{word} {}", self.next_serial())
        }
    }

    fn other_name(&mut self, than: &str) -> String {
        std::iter::repeat_with(|| self.name())
            .find(|name| name != than)
            .unwrap()
    }

    fn call_sign(&mut self) -> String {
        format!("PD{}", 2000 + self.next_serial())
    }

    fn mmsi(&mut self) -> String {
        format!("244{}0", 50_000 + self.next_serial())
    }

    fn launch(&mut self) -> &mut Ship {
        let id = self.ships.len();
        let digits = (900_001 + id).to_string();
        let check: u32 = digits
            .bytes()
            .zip((2..8).rev())
            .map(|(digit, weight)| u32::from(digit - b'0') * weight)
            .sum();
        let identities = self.below(4);
        let ship = Ship {
            id,
            name: self.name(),
            call_sign: if identities == 0 {
                String::new()
            } else {
                self.call_sign()
            },
            mmsi: if identities == 1 {
                String::new()
            } else {
                self.mmsi()
            },
            number: match self.below(4) {
                0 => format!("{digits}{}", check % 10),
                1 => format!("N{id}"),
                _ => String::new(),
            },
            is_current: true,
        };
        self.ships.push(ship);
        &mut self.ships[id]
    }

    pub fn current(&self) -> impl Iterator<Item = &Ship> {
        self.ships.iter().filter(|ship| ship.is_current)
    }

    /// Each event befalls another ship, and leaves some trace in an export with the cancelled ships.
    pub fn pass_month(&mut self) {
        let mut pool: Vec<Ship> = self.current().cloned().collect();
        let mut take = |world: &mut Self, suits: &dyn Fn(&Ship) -> bool| {
            let places: Vec<usize> = (0..pool.len())
                .filter(|&place| suits(&pool[place]))
                .collect();
            pool.swap_remove(places[world.below(places.len())])
        };
        for _ in 0..2 {
            let renamed = take(self, &|_| true);
            self.ships[renamed.id].name = self.name();
            let id = take(self, &|ship| !ship.call_sign.is_empty()).id;
            self.ships[id].call_sign = self.call_sign();
            let id = take(self, &|ship| !ship.mmsi.is_empty()).id;
            self.ships[id].mmsi = self.mmsi();
            self.launch();
        }
        let one = take(self, &|ship| ship.mmsi.is_empty());
        let other = take(self, &|ship| {
            !ship.call_sign.is_empty() && ship.name != one.name
        });
        self.ships[one.id].call_sign = other.call_sign;
        self.ships[other.id].call_sign = one.call_sign;

        let sold = take(self, &|ship| {
            !ship.mmsi.is_empty() && !ship.call_sign.is_empty()
        });
        self.ships[sold.id].name = self.name();
        self.ships[sold.id].call_sign = self.call_sign();

        let replaced = take(self, &|_| true);
        self.ships[replaced.id].is_current = false;
        self.launch().name = replaced.name;

        let giver = take(self, &|ship| !ship.call_sign.is_empty());
        self.ships[giver.id].is_current = false;
        let name = self.other_name(&giver.name);
        let heir = self.launch();
        heir.name = name;
        heir.call_sign = giver.call_sign;

        let id = take(self, &|_| true).id;
        self.ships[id].name = self.name();
        self.ships[id].is_current = false;
    }

    /// Changes that only a key can show: a ship gets new marks all at once, and two namesakes swap their call signs.
    /// They are ships that `list` has as they are, since a ship that takes another's name and identity is contested.
    pub fn pass_month_without_traces(&mut self, list: &Edition) {
        let listed = contacts(list);
        let is_listed = |ship: &&Ship| listed.get(&ship.values()) == Some(&ship.contact());
        let current: Vec<Ship> = self.current().filter(is_listed).cloned().collect();
        let id = current[self.below(current.len())].id;
        (self.ships[id].name, self.ships[id].call_sign) = (self.name(), self.call_sign());
        self.ships[id].mmsi = self.mmsi();
        let suits = |ship: &&Ship| ship.id != id && ship.mmsi.is_empty() && ship.number.is_empty();
        let suited = || current.iter().filter(suits);
        let namesakes = suited().find_map(|one| {
            Some((
                one,
                suited().find(|other| other.id != one.id && other.name == one.name)?,
            ))
        });
        if let Some((one, other)) = namesakes {
            self.ships[one.id].call_sign.clone_from(&other.call_sign);
            self.ships[other.id].call_sign.clone_from(&one.call_sign);
        }
    }

    /// A table with rows for every ship that there ever was, in an order of its own.
    pub fn table(&mut self, heading: &str, rows: impl Fn(&Ship) -> Vec<String>) -> String {
        let mut rows: Vec<String> = self.ships.iter().flat_map(rows).collect();
        for place in 1..rows.len() {
            rows.swap(place, self.below(place + 1));
        }
        format!("{heading}\n{}\n", rows.join("\n"))
    }

    /// One flat table, without a key.
    pub fn export(&mut self) -> String {
        self.table("Name,Call sign,MMSI,Official number,Status", |ship| {
            let status = if ship.is_current {
                "active"
            } else {
                "cancelled"
            };
            vec![format!("{},{status}", ship.values().join(","))]
        })
    }

    /// The list as it should be.
    pub fn list(&self) -> Edition {
        let record = |ship: &Ship| {
            let [name, call_sign, mmsi, number] = ship.values();
            line(&format!(
                "A;{name};{call_sign};;{mmsi};;;HOL;… 24={number} 26={}",
                ship.contact()
            )) + "\r\n"
        };
        edition(&self.current().map(record).collect::<String>())
    }
}

/// Each station's contact, by its fields 1, 2, 4 and 24.
pub fn contacts(list: &Edition) -> BTreeMap<[String; 4], String> {
    let fields = [
        Field::NAME,
        Field::CALL_SIGN,
        Field::MMSI,
        Field::SHIP_NUMBER,
    ];
    list.records()
        .map(|record| {
            (
                fields.map(|field| record.get(field).into()),
                record.get(Field::CONTACT).into(),
            )
        })
        .collect()
}

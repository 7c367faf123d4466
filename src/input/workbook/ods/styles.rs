//! The styles of an ods workbook, with what they inherit.

use std::sync::Arc;

use hashbrown::HashMap;

use super::super::cells::Style;
use super::super::number_format::{Condition, NumberFormat, Section};
use super::super::xml::{Element, Xml};
use super::super::zip_guard::too_many_styles;
use crate::input::limits::STYLES;
use crate::message::Message;

/// Styles that inherit from each other in a circle end here.
const MOST_ANCESTORS: usize = 32;

/// A style as it is written, without what it inherits.
#[derive(Default)]
struct Declared {
    parent: Option<String>,
    data_style: Option<String>,
    is_struck: Option<bool>,
    hides_sheet: bool,
}

/// A number format, with the others that take its place under a condition.
#[derive(Default)]
struct DataStyle {
    /// As xlsx would write it.
    code: String,
    is_for_text: bool,
    maps: Vec<(Condition, String)>,
}

#[derive(Default)]
pub(super) struct Styles {
    declared: HashMap<String, Declared>,
    data_styles: HashMap<String, DataStyle>,
    resolved: HashMap<String, Style>,
}

fn literal(xml: &mut Xml) -> Result<String, Message> {
    let mut code = String::new();
    xml.content(|text| {
        code.extend(
            text.chars()
                .take(1000)
                .flat_map(|character| ['\\', character]),
        )
    })?;
    Ok(code)
}

/// The `number:number` that is open, as a code.
fn number_code(xml: &mut Xml, number: &Element) -> Result<String, Message> {
    let count = |name| number.number(name).map(|count| count.min(100) as usize);
    let zeros = count("min-integer-digits").unwrap_or(0);
    // From the right, each digit with the text that follows it.
    let mut places = vec![String::new(); zeros.max(1)];
    while let Some(embedded) = xml.child()? {
        let position = embedded.number("position").unwrap_or(0).min(100) as usize;
        places.resize(places.len().max(position + 1), String::new());
        places[position] += &literal(xml)?;
    }
    let is_general = count("decimal-places").is_none() && zeros <= 1 && places == [""];
    if is_general {
        return Ok("General".into());
    }
    let place = |(index, text): (usize, &String)| {
        format!("{}{text}", if index < zeros { '0' } else { '#' })
    };
    let mut code: String = places.iter().enumerate().rev().map(place).collect();
    let decimals = count("decimal-places").unwrap_or(0);
    if decimals > 0 {
        let least = count("min-decimal-places")
            .unwrap_or(decimals)
            .min(decimals);
        code.extend([".", &"0".repeat(least), &"#".repeat(decimals - least)]);
    }
    if number
        .get("display-factor")
        .is_some_and(|factor| factor.parse() != Ok(1.0))
    {
        code.push(',');
    }
    Ok(code)
}

fn data_style(xml: &mut Xml, style: &Element) -> Result<DataStyle, Message> {
    let has_other_digits = style
        .get("transliteration-format")
        .is_some_and(|first| first != "1");
    let code = match style.name() {
        _ if has_other_digits => "[NatNum]",
        "percentage-style" => "%",
        "date-style" | "time-style" => "d",
        _ => "",
    };
    let mut data = DataStyle {
        code: code.into(),
        is_for_text: style.name() == "text-style",
        maps: Vec::new(),
    };
    while let Some(part) = xml.child()? {
        match part.name() {
            "number" => data.code += &number_code(xml, &part)?,
            "text" => data.code += &literal(xml)?,
            name => {
                data.code += match name {
                    "text-content" => "@",
                    "scientific-number" | "fraction" => "0E+0",
                    "boolean" => "General",
                    _ => "",
                };
                let condition = part.get("condition").and_then(|condition| {
                    Condition::parse(condition.strip_prefix("value()")?.trim())
                });
                data.maps.extend(
                    condition
                        .zip(part.get("apply-style-name"))
                        .filter(|_| data.maps.len() < 8),
                );
                xml.skip()?;
            }
        }
    }
    Ok(data)
}

fn declared(xml: &mut Xml, style: &Element) -> Result<Declared, Message> {
    let mut declared = Declared {
        parent: style.get("parent-style-name"),
        data_style: style.get("data-style-name"),
        ..Declared::default()
    };
    while let Some(properties) = xml.child()? {
        declared.is_struck = properties
            .get("text-line-through-style")
            .or(properties.get("text-line-through-type"))
            .map(|line| line != "none")
            .or(declared.is_struck);
        declared.hides_sheet |= properties.get("display").as_deref() == Some("false");
        xml.skip()?;
    }
    Ok(declared)
}

impl Styles {
    /// Takes the children of the element that is open.
    pub fn read(&mut self, xml: &mut Xml) -> Result<(), Message> {
        while let Some(style) = xml.child()? {
            match (style.name(), style.get("name")) {
                ("style", Some(name)) => _ = self.declared.insert(name, declared(xml, &style)?),
                (kind, Some(name)) if kind.ends_with("-style") => {
                    _ = self.data_styles.insert(name, data_style(xml, &style)?)
                }
                _ => xml.skip()?,
            }
            if self.declared.len() + self.data_styles.len() > STYLES {
                return Err(too_many_styles());
            }
        }
        Ok(())
    }

    pub fn hides_sheet(&self, name: &str) -> bool {
        self.declared
            .get(name)
            .is_some_and(|style| style.hides_sheet)
    }

    pub fn get(&mut self, name: &str) -> Style {
        let name = if self.declared.contains_key(name) {
            name
        } else {
            "Default"
        };
        if let Some(style) = self.resolved.get(name) {
            return style.clone();
        }
        let parent = |style: &&Declared| self.declared.get(style.parent.as_ref()?);
        let line = || std::iter::successors(self.declared.get(name), parent).take(MOST_ANCESTORS);
        let data = line().find_map(|style| self.data_styles.get(style.data_style.as_ref()?));
        let style = Style {
            format: Arc::new(data.map(|data| self.format(data)).unwrap_or_default()),
            is_struck: line().find_map(|style| style.is_struck).unwrap_or(false),
        };
        self.resolved.insert(name.into(), style.clone());
        style
    }

    fn format(&self, data: &DataStyle) -> NumberFormat {
        let mapped = |(condition, name): &(Condition, String)| {
            let mut section = Section::parse(&self.data_styles.get(name)?.code).0;
            section.condition = Some(*condition);
            Some(section)
        };
        let mut numbers: Vec<Section> = data.maps.iter().filter_map(mapped).collect();
        let own = Section::parse(&data.code).0;
        if data.is_for_text {
            return NumberFormat::new(numbers, Some(own));
        }
        numbers.push(own);
        NumberFormat::new(numbers, None)
    }
}

//! The styles of an xlsx workbook.

use std::sync::Arc;

use hashbrown::HashMap;

use super::super::cells::Style;
use super::super::number_format::NumberFormat;
use super::super::xml::{Element, Xml};
use super::super::zip_guard::too_many_styles;
use super::strings::is_struck;
use crate::input::limits::STYLES;
use crate::message::Message;

/// The children of the element that is open. `read` reads each to its end.
fn list<T>(
    xml: &mut Xml,
    read: impl Fn(&mut Xml, Element) -> Result<T, Message>,
) -> Result<Vec<T>, Message> {
    let mut all = Vec::new();
    while let Some(child) = xml.child()? {
        if all.len() == STYLES {
            return Err(too_many_styles());
        }
        all.push(read(xml, child)?);
    }
    Ok(all)
}

/// By the number that a cell gives.
pub(super) fn read(part: &[u8]) -> Result<Vec<Style>, Message> {
    let mut xml = Xml::new(part)?;
    let (mut codes, mut fonts, mut named, mut own) = Default::default();
    let ids = |xml: &mut Xml, style: Element| {
        xml.skip()
            .map(|()| ["numFmtId", "fontId", "xfId"].map(|name| style.number(name)))
    };
    while let Some(element) = xml.element()? {
        match element.name() {
            "numFmts" => {
                codes = list(&mut xml, |xml, format| {
                    xml.skip()
                        .map(|()| format.number("numFmtId").zip(format.get("formatCode")))
                })?
            }
            "fonts" => fonts = list(&mut xml, |xml, _| is_struck(xml))?,
            "cellStyleXfs" => named = list(&mut xml, ids)?,
            "cellXfs" => own = list(&mut xml, ids)?,
            _ => {}
        }
    }
    let codes: HashMap<u32, String> = Vec::into_iter(codes).flatten().collect();
    let mut formats = HashMap::new();
    let style = |[format, font, parent]: [Option<u32>; 3]| {
        let [inherited_format, inherited_font, _] = parent
            .and_then(|parent| named.get(parent as usize))
            .copied()
            .unwrap_or_default();
        let id = format.or(inherited_format).unwrap_or(0);
        let parse = || {
            Arc::new(codes.get(&id).map_or_else(
                || NumberFormat::built_in(id),
                |code| NumberFormat::parse(code),
            ))
        };
        Style {
            format: formats.entry(id).or_insert_with(parse).clone(),
            is_struck: fonts.get(font.or(inherited_font).unwrap_or(0) as usize) == Some(&true),
        }
    };
    Ok(Vec::into_iter(own).map(style).collect())
}

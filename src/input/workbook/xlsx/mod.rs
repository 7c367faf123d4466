//! Reads Office Open XML workbooks (ECMA-376).

mod pieces;
mod plain;
mod sheet;
mod strings;
mod styles;

use chrono::NaiveDate;

use self::pieces::in_pieces;
use super::cells::{FIRST_DAY, Sheet, Strings, Style};
use super::xml::Xml;
use super::zip_guard::{Archive, expands_past, open_part, senseless, whole_part};
use crate::input::limits::SHEET_IN_MEMORY_BYTES;
use crate::message::Message;

/// What the cells of every sheet refer to.
pub(super) struct Shared {
    pub strings: Strings,
    styles: Vec<Style>,
    /// For a cell whose style is not among them.
    plain: Style,
    first_day: NaiveDate,
    /// Its writer has left the formulas to be calculated on opening.
    may_be_uncalculated: bool,
}

pub(super) struct Xlsx<'a> {
    archive: Archive<'a>,
    /// Each worksheet's name, whether it is visible, and its part.
    sheets: Vec<(String, bool, String)>,
    pub shared: Shared,
}

/// A part that the workbook refers to.
struct Relationship {
    id: String,
    /// The last word of its type.
    kind: String,
    path: String,
}

fn relationships(archive: &mut Archive) -> Result<Vec<Relationship>, Message> {
    let part = whole_part(archive, "xl/_rels/workbook.xml.rels")?;
    let mut xml = Xml::new(&part)?;
    let mut all = Vec::new();
    while let Some(element) = xml.element()? {
        if let [Some(id), Some(kind), Some(target)] =
            ["Id", "Type", "Target"].map(|name| element.get(name))
        {
            let target = target.replace('\\', "/");
            let path = target.trim_start_matches(['.', '/']);
            let is_from_root =
                target.starts_with('/') || target.starts_with("..") || path.starts_with("xl/");
            all.push(Relationship {
                id,
                kind: kind.rsplit('/').next().unwrap_or_default().into(),
                path: if is_from_root {
                    path.into()
                } else {
                    format!("xl/{path}")
                },
            });
        }
    }
    all.sort_by(|one, other| one.id.cmp(&other.id));
    Ok(all)
}

impl<'a> Xlsx<'a> {
    pub fn open(mut archive: Archive<'a>) -> Result<Self, Message> {
        let parts = relationships(&mut archive)?;
        let path = |kind: &str| {
            parts
                .iter()
                .find(|part| part.kind == kind)
                .map_or_else(|| format!("xl/{kind}.xml"), |part| part.path.clone())
        };
        let mut shared = Shared {
            strings: strings::read(&mut archive, &path("sharedStrings"))?,
            styles: styles::read(&whole_part(&mut archive, &path("styles"))?)?,
            plain: Style::default(),
            first_day: FIRST_DAY,
            may_be_uncalculated: false,
        };
        let workbook = whole_part(&mut archive, "xl/workbook.xml")?;
        let mut xml = Xml::new(&workbook)?;
        let mut sheets = Vec::new();
        while let Some(element) = xml.element()? {
            match element.name() {
                "workbookPr" if element.is_set("date1904") => {
                    shared.first_day = const { NaiveDate::from_ymd_opt(1904, 1, 1).unwrap() }
                }
                "calcPr" => shared.may_be_uncalculated = element.is_set("fullCalcOnLoad"),
                "sheet" => {
                    let id = element.get("id").unwrap_or_default();
                    let Ok(place) = parts.binary_search_by(|part| part.id.cmp(&id)) else {
                        // A module of macros has no part.
                        if id.is_empty() {
                            continue;
                        }
                        return Err(senseless());
                    };
                    if parts[place].kind == "worksheet" {
                        let is_visible =
                            element.get("state").is_none_or(|state| state == "visible");
                        sheets.push((
                            element.get("name").unwrap_or_default(),
                            is_visible,
                            parts[place].path.clone(),
                        ));
                    }
                }
                _ => {}
            }
        }
        Ok(Self {
            archive,
            sheets,
            shared,
        })
    }

    pub fn sheets(&self) -> Vec<(String, bool)> {
        self.sheets
            .iter()
            .map(|(name, is_visible, _)| (name.clone(), *is_visible))
            .collect()
    }

    /// At least `rows` rows with content, if it has them. A sheet's merges follow its cells, so it is held in memory.
    pub fn sheet(&mut self, name: &str, rows: usize) -> Result<Sheet, Message> {
        let (.., path) = self
            .sheets
            .iter()
            .find(|sheet| sheet.0 == name)
            .ok_or_else(senseless)?;
        let part = open_part(&mut self.archive, path)?.ok_or_else(senseless)?;
        let mut whole = Sheet::default();
        let mut has_ended = false;
        let mut bytes = 0;
        let mut count = 0;
        in_pieces(
            part,
            "row",
            rows == usize::MAX,
            |xml| sheet::read(xml, &self.shared),
            |(mut piece, is_end)| {
                for cells in &piece.pieces {
                    bytes += cells.bytes();
                    count += cells
                        .rows
                        .chunk_by(|one, other| one.end == other.end)
                        .count()
                        .saturating_sub(1);
                }
                bytes += size_of_val(&piece.merges[..]) as u64;
                if bytes > SHEET_IN_MEMORY_BYTES {
                    return Err(expands_past(SHEET_IN_MEMORY_BYTES));
                }
                has_ended |= is_end || count >= rows;
                whole.is_calculated |= piece.is_calculated;
                whole.pieces.append(&mut piece.pieces);
                whole.merges.append(&mut piece.merges);
                whole.hidden_columns.append(&mut piece.hidden_columns);
                Ok(count < rows)
            },
        )?;
        has_ended.then_some(whole).ok_or_else(senseless)
    }
}

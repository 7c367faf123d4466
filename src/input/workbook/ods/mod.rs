//! Reads OpenDocument spreadsheets (ODF 1.3). All their sheets are in one part, which is read once.

mod styles;
mod table;

use self::styles::Styles;
use super::cells::Sheet;
use super::xml::{Node, Xml};
use super::zip_guard::{Archive, locked, senseless, whole_part};
use crate::message::Message;

/// Each sheet's name, whether it is visible, and its cells.
pub(super) fn read(mut archive: Archive) -> Result<Vec<(String, bool, Sheet)>, Message> {
    if memchr::memmem::find(
        &whole_part(&mut archive, "META-INF/manifest.xml")?,
        b"encryption-data",
    )
    .is_some()
    {
        return Err(locked());
    }
    let mut styles = Styles::default();
    let named = whole_part(&mut archive, "styles.xml")?;
    let mut xml = Xml::new(&named)?;
    while let Some(element) = xml.element()? {
        if element.name() == "styles" {
            styles.read(&mut xml)?;
        }
    }
    let content = whole_part(&mut archive, "content.xml")?;
    let mut xml = Xml::new(&content)?;
    loop {
        match xml.next()?.ok_or_else(senseless)? {
            Node::Open(element) if element.name() == "automatic-styles" => styles.read(&mut xml)?,
            Node::Open(element) if element.name() == "spreadsheet" => break,
            Node::Close(element) if element.local_name().into_inner() == "body" => {
                return Ok(Vec::new());
            }
            _ => {}
        }
    }
    let mut sheets = Vec::new();
    let mut size = table::Size::default();
    while let Some(element) = xml.child()? {
        if element.name() == "table" {
            let is_visible = !styles.hides_sheet(&element.get("style-name").unwrap_or_default());
            sheets.push((
                element.get("name").unwrap_or_default(),
                is_visible,
                table::read(&mut xml, &mut styles, &mut size)?,
            ));
        } else {
            xml.skip()?;
        }
    }
    Ok(sheets)
}

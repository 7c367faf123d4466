//! Stacked bars, drawn as SVG. Their words stand beside them as text, which stays readable on a phone.

use crate::message::translated;
use maud::{Html, html};

pub struct Chart {
    pub title: String,
    /// Of the two parts of each bar.
    pub legend: [&'static str; 2],
    pub bars: Vec<Bar>,
    /// The value of a full bar.
    pub scale: f64,
    /// A line across all bars, as a share of the scale.
    pub threshold: Option<f64>,
}

pub struct Bar {
    pub label: String,
    pub parts: [f64; 2],
    pub caption: String,
}

const BAR_WIDTH: f64 = 370.0;

impl Chart {
    pub(super) fn figure(&self) -> Html {
        // A part that is there at all stays visible.
        let width = |value: f64| {
            if value > 0.0 {
                (value / self.scale * BAR_WIDTH)
                    .clamp(1.0, BAR_WIDTH)
                    .round()
            } else {
                0.0
            }
        };
        html! {
            figure {
                figcaption {
                    strong { (translated(&self.title)) }
                    span.key.first { (translated(self.legend[0])) }
                    span.key.second { (translated(self.legend[1])) }
                }
                div.bars {
                    @for bar in &self.bars {
                        span { (bar.label) }
                        svg aria-hidden="true" viewBox={ "0 0 " (BAR_WIDTH) " 1" } preserveAspectRatio="none" {
                            rect.track width=(BAR_WIDTH) height="1" {}
                            rect.first width=(width(bar.parts[0])) height="1" {}
                            rect.second x=(width(bar.parts[0])) width=(width(bar.parts[1])) height="1" {}
                            @if let Some(share) = self.threshold {
                                line x1=(share * BAR_WIDTH) x2=(share * BAR_WIDTH) y1="0" y2="1" {}
                            }
                        }
                        span { (bar.caption) }
                    }
                }
            }
        }
    }
}

/// Columns from zero up to the largest count. It stands beside its figures, so it is hidden from screen readers.
pub(super) fn small_chart(counts: &[u32]) -> Html {
    const HEIGHT: u32 = 24;
    let most = u64::from(counts.iter().copied().max().unwrap_or(0).max(1));
    let step = (120 / counts.len().max(1)).clamp(2, 12);
    html! {
        svg aria-hidden="true" width=(counts.len() * step) height=(HEIGHT) {
            @for (index, &count) in counts.iter().enumerate() {
                @let height = (u64::from(count) * u64::from(HEIGHT)).div_ceil(most);
                rect.first x=(index * step) y=(u64::from(HEIGHT) - height) width=(step - 1) height=(height) {}
            }
        }
    }
}

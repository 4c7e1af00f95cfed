/// Users' text as a cell of comma-separated values, which a spreadsheet will neither split nor compute.
pub fn csv_text(text: &str) -> String {
    let inert = if text.starts_with(['=', '+', '-', '@', '\t', '\r']) { format!("'{text}") } else { text.into() };
    if inert.contains([',', ';', '"', '\n', '\r']) { format!("\"{}\"", inert.replace('"', "\"\"")) } else { inert }
}

//! The floor for start-up and memory: ratatui, one text area and color-eyre, and nothing else.

fn main() -> color_eyre::Result<()> {
    color_eyre::install()?;
    let mut terminal = ratatui::init();
    let area = tui_textarea::TextArea::from(["Esc quit"]);
    terminal.draw(|frame| frame.render_widget(&area, frame.area()))?;
    crossterm::event::read()?;
    ratatui::restore();
    Ok(())
}

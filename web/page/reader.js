// The screen as text, for a screen reader.

export class Reader {
  #text;
  #news;
  #lines = [];

  constructor(text, news) {
    this.#text = text;
    this.#news = news;
  }

  show({ rows, news, title }, rowCount) {
    if (rows.length > 0) {
      this.#lines.length = rowCount;
      for (const { y, text } of rows) this.#lines[y] = text;
      this.#text.textContent = this.#lines.join("\n");
    }
    if (news.length > 0) this.#news.textContent = news.join("\n");
    const pageTitle = title.startsWith("Zeiger") || title === "" ? title : `${title} · Zeiger`;
    if (pageTitle !== "" && document.title !== pageTitle) document.title = pageTitle;
  }
}

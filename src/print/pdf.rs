//! Binding pages into a file.

use pdf_writer::{Finish, Name, Pdf, Rect, Ref, TextStr};

use super::page::{Font, PdfPage, SYMBOL_FONT};

pub(super) fn write(pages: Vec<PdfPage>, title: &str) -> Vec<u8> {
    let mut pdf = Pdf::new();
    let mut next = Ref::new(1);
    let [catalog, tree, info, regular, bold, symbol] = [(); 6].map(|()| next.bump());
    let fonts = [(Font::Regular, regular), (Font::Bold, bold)];
    let ids: Vec<Ref> = pages.iter().map(|_| next.bump()).collect();

    pdf.catalog(catalog).pages(tree);
    pdf.document_info(info).title(TextStr(title)).producer(TextStr("zeiger"));
    pdf.pages(tree).kids(ids.iter().copied()).count(ids.len() as i32);
    for (font, id) in fonts {
        pdf.type1_font(id).base_font(font.name()).encoding_predefined(Name(b"WinAnsiEncoding"));
    }
    pdf.type1_font(symbol).base_font(SYMBOL_FONT);
    for (page, id) in pages.into_iter().zip(ids) {
        let contents = next.bump();
        let mut writer = pdf.page(id);
        writer
            .parent(tree)
            .media_box(Rect::new(0.0, 0.0, page.paper.width, page.paper.height))
            .contents(contents);
        writer
            .resources()
            .fonts()
            .pairs(fonts.map(|(font, id)| (font.name(), id)))
            .pair(SYMBOL_FONT, symbol);
        writer.finish();
        pdf.stream(contents, &page.content.finish());
    }
    pdf.finish()
}

// A PDF's pages, the styles of its text, and how much room is left.

import PDFDocument from 'pdfkit';
import type { ReportOptions } from '../../projects/design/report.ts';
import { INK, plain } from '../../renderer/figures/print/svg.ts';

/** Paths of TrueType files. */
export interface Fonts {
  regular: string;
  bold: string;
}

export interface Style {
  size: number;
  bold?: boolean;
  colour?: string;
  align?: 'left' | 'right';
}

export const MARGIN = 48;

export class Pages {
  readonly pdf: PDFKit.PDFDocument;
  readonly width: number;
  readonly height: number;
  y = MARGIN;
  private readonly fonts: Fonts;

  constructor(title: string, paper: ReportOptions['paper'], fonts: Fonts) {
    this.fonts = fonts;
    this.pdf = new PDFDocument({
      size: paper.toUpperCase(),
      margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN },
      font: fonts.regular,
      bufferPages: true,
      lang: 'en',
      displayTitle: true,
      info: { Title: plain(title), Creator: 'Ringback' },
    });
    this.width = this.pdf.page.width - 2 * MARGIN;
    this.height = this.pdf.page.height - 2 * MARGIN - 8;
  }

  turn(): void {
    this.pdf.addPage();
    this.y = MARGIN;
  }

  /** Turns the page unless that much fits on this one. Says whether it did. */
  need(height: number): boolean {
    const full = this.y > MARGIN && this.y + height > MARGIN + this.height;
    if (full) this.turn();
    return full;
  }

  styled({ size, bold, colour = INK.text }: Style): PDFKit.PDFDocument {
    return this.pdf
      .font(this.fonts[bold ? 'bold' : 'regular'])
      .fontSize(size)
      .fillColor(colour);
  }

  heightOf(text: string, style: Style, width = this.width): number {
    return this.measuring(style).heightOfString(plain(text), { width, lineGap: 1 });
  }

  widthOf(text: string, style: Style): number {
    return this.measuring(style).widthOfString(plain(text));
  }

  /** Returns where it ends. Text that is longer than the page runs on to the next. */
  write(text: string, style: Style, x = MARGIN, y = this.y, width = this.width): number {
    return this.styled(style).text(plain(text), x, y, { width, lineGap: 1, align: style.align }).y;
  }

  rule(y: number, colour: string): void {
    this.pdf
      .moveTo(MARGIN, y)
      .lineTo(MARGIN + this.width, y)
      .lineWidth(0.5)
      .stroke(colour);
  }

  private measuring({ size, bold }: Style): PDFKit.PDFDocument {
    return this.pdf.font(this.fonts[bold ? 'bold' : 'regular']).fontSize(size);
  }
}

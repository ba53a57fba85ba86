import { create } from "./dom.js";

/** A text box cannot style part of its text, so the mark is on an invisible copy that lies behind it. */
export class ErrorMark {
  constructor(
    private readonly box: HTMLTextAreaElement,
    private readonly backdrop: HTMLElement,
  ) {
    box.addEventListener("scroll", () => {
      backdrop.scrollTop = box.scrollTop;
    });
  }

  clear(): void {
    this.backdrop.replaceChildren();
  }

  show(offset: number): void {
    const { box, backdrop } = this;
    const rest = box.value.slice(offset);
    const token = /^(?:[\w.+-]{1,24}|.)/u.exec(rest)?.[0] ?? "";
    const mark = create("mark", token);
    backdrop.replaceChildren(box.value.slice(0, offset), mark, `${rest.slice(token.length)}\n`);
    const isHidden =
      mark.offsetTop < box.scrollTop || mark.offsetTop + mark.offsetHeight > box.scrollTop + box.clientHeight;
    if (isHidden) box.scrollTop = mark.offsetTop - box.clientHeight / 2;
    backdrop.scrollTop = box.scrollTop;
  }
}

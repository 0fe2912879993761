import { frozen } from "../../base/frozen.js";

const latin = " -~\u00a0-\u00ac\u00ae-\u00ff–—‘’“”…€−\ufffd";

/** The characters that each kind of font holds, as the inside of a regular expression's character class. */
export const repertoires = frozen({
  numerals: " 0-9:.°−\\-",
  latin,
  text: `${latin}\u0100-\u017f\u0218-\u021b\u0384-\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u045fҐґ‚„•‹›№™`,
});

export type Repertoire = keyof typeof repertoires;

/** Matches a character that such a font lacks. */
export const lackedBy = (repertoire: Repertoire): RegExp => new RegExp(`[^${repertoires[repertoire]}]`);

/**
 * One line of what the text fonts can draw: anything else that is visible becomes a box, and a whole emoji becomes one box.
 * Left to itself Piu draws a question mark, which changes a sentence's meaning, and reads past the end of its table for U+FEFF.
 */
export function printable(string: string): string {
  const line = string.replace(/[^\S\u00a0\ufeff]+/g, " ").trim();
  if (!/[^ -~]/.test(line)) return line;
  return composed(line)
    .replace(/[\u{1f1e6}-\u{1f1ff}]{2}/gu, "\ufffd")
    .replace(/\u200d[\u2190-\u2bff\u{1f000}-\u{1faff}]|[\u{1f3fb}-\u{1f3ff}]|[\u{e0000}-\u{e01ef}]|[\ufe00-\ufe0f]|[\u0300-\u036f]/gu, "")
    .replace(/[^ -~\u00a0-\uffff]/gu, (character) => (character >= "\u00a0" ? "\ufffd" : ""))
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]|\u20e3/g, "")
    .replace(/[\u2010-\u2012]/g, "-")
    .replace(/[\u02bc\u2032]/g, "’")
    .replace(new RegExp(`[^${repertoires.text}]`, "g"), "\ufffd");
}

// For each combining accent, pairs of a letter and that letter with the accent. XS is built without String.normalize.
const accented: Readonly<Record<string, string>> = frozen({
  "\u0300": "AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝ",
  "\u0301": "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏαάεέηήιίοόυύωώГЃКЌгѓкќ",
  "\u0302": "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
  "\u0303": "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
  "\u0304": "AĀaāEĒeēIĪiīOŌoōUŪuū",
  "\u0306": "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў",
  "\u0307": "CĊcċEĖeėGĠgġIİZŻzż",
  "\u0308": "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії",
  "\u030a": "AÅaåUŮuů",
  "\u030b": "OŐoőUŰuű",
  "\u030c": "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
  "\u0326": "SȘsșTȚtț",
  "\u0327": "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
  "\u0328": "AĄaąEĘeęIĮiįUŲuų",
});

function composed(line: string): string {
  return line.replace(/(.)([\u0300-\u036f])/g, (_, letter: string, accent: string) => {
    const pairs = accented[accent] ?? "";
    const at = pairs.indexOf(letter);
    return at % 2 === 0 ? pairs[at + 1] : letter;
  });
}

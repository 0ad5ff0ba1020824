// A file as a whole: opening it, its kind and its size.

import type { Catalogue, Message, None } from "../../wording.js";

export const files = {
  "in-file": ({ source, line, said }: { source: string; line: number | null; said: Message }, v) =>
    `${source}${line === null ? "" : `, line ${line}`}: ${v.say(said)}`,

  "file-not-found/input": "there is no such file. Check the name and the folder.",
  "unreadable-file/no-folder": "part of its path is not a folder. Check the name and the folder.",
  "unreadable-file/folder": (_: None, v) => `this is a folder. Name a file in it, or use ${v.command("batch")}.`,
  "unreadable-file/forbidden": "you do not have permission to read it.",
  "unreadable-file/locked": "another program has locked it. Close it there and try again.",
  "unreadable-file/other": ({ cause }: { cause: string }) => `it cannot be read (${cause}).`,

  "not-text/gzip": "this is compressed with gzip. Unpack it first.",
  "not-text/pdf": "this is a PDF document. Copy its table into a CSV file.",
  "not-text/utf-32": "this is UTF-32. Save it as UTF-8.",
  "not-text/binary": "this is binary data, not a table. Give a CSV, text or .xlsx file.",
  "not-a-table/json": "this is JSON, not a table. Save it as CSV or .xlsx.",
  "not-a-table/markup": "this is HTML or XML, not a table. Save it as CSV or .xlsx.",
  "empty-file/blank": "the file is empty. It needs a column of values, one a year.",
  "empty-file/comments": "the file holds only comments. It needs a column of values, one a year.",
  "sheet-ignored": (_: None, v) => `${v.option("sheet")} changes nothing: the file is text, not a workbook.`,

  "too-large/input": ({ excess }: { excess: Message }, v) =>
    `${v.say(excess)}, which is the limit. Split it into smaller files.`,
  "excess/megabytes": ({ most }: { most: number }) => `the file is larger than ${most} MB`,
  "excess/values": ({ most }: { most: number }) => `it has over ${most} values`,
  "excess/annual-values": ({ most }: { most: number }) => `it has over ${most} annual values`,
  "excess/stations": ({ most }: { most: number }) => `it has over ${most} stations`,
  "excess/other-rows": ({ most }: { most: number }) => `over ${most} of its rows are not data`,
  "excess/cells": ({ most }: { most: number }) => `a line has over ${most} cells`,
  "excess/characters": ({ most, line }: { most: number; line: number }) => `line ${line} has over ${most} characters`,

  "invalid-option/contents": "Give the contents of the file, as a string or a Uint8Array.",
  "invalid-option/encoding": ({ label }: { label: string }, v) =>
    `${v.option("encoding", label)} is not known. Try utf-8, utf-16le, windows-1252 or macintosh.`,
  "invalid-option/one-duration": (_: None, v) =>
    `${v.option("days")} takes one number here, such as ${v.option("days", 7)}.`,
  "expected/month": "a month, as a number from 1 to 12 or by name, such as 10 or oct",
  "expected/months": "a list of months",
  "expected/coverage": "a share from 0 to 1, such as 0.9",
} satisfies Catalogue;

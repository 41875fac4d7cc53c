package cfgrade.document.pdf;

import java.util.List;

/** The rows of a page in reading order. Its number is from 1, and the bars are its horizontal lines. */
record Page(int number, Box paper, List<Row> rows, List<Box> bars) {}

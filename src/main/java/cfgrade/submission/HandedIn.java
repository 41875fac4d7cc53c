package cfgrade.submission;

/**
 * One of a student's files.
 *
 * @param name what the student called it, which may name an exercise; it has no stem if the file is named after the student
 * @param attempt sorts by time; empty if the order is not known
 */
record HandedIn(Entry entry, String name, String attempt) {}

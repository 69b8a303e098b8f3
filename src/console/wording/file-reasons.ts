// What is wrong with a file, a row or a push, by the reason that src/formats gives.
import { msg } from '../lib/language.js';

export const FILE_REASONS: Record<string, string> = {
  // A whole file
  file_empty: msg('It has no rows. Export it again, and check its size.'),
  file_damaged: msg('It is damaged or cut short. Save or export it again.'),
  one_line: msg('It is all on one line. Save it with a line for each row.'),
  file_kind: msg(
    'This kind of file is not read. Export the data as CSV or as an Excel workbook (xlsx).',
  ),
  workbook: msg(
    'This workbook is too old, too large, of another kind or has a password. Save the sheet as CSV.',
  ),
  archive: msg(
    'This archive cannot be opened here. Unpack it, and send the one file with the data.',
  ),
  archive_without_table: msg(
    'None of the files or sheets in it holds a table. Send the one with the data.',
  ),
  too_many_entries: msg(
    'There are too many files or sheets in it. Send only the one with the data.',
  ),
  one_file: msg('Send one file at a time, and nothing with it.'),
  not_utf8: msg('The file is in UTF-32. Save it as UTF-8.'),
  no_table: msg(
    'It starts with “{text}”, and has no rows with a time and a value. Save it as CSV, with a column for each.',
  ),
  not_json: msg('It is not valid JSON. Check its commas, brackets and quotes.'),
  not_json_near: msg('It is not valid JSON near “{text}”. Check its commas, brackets and quotes.'),
  json_shape: msg('The JSON must hold one flat list of readings, each with a time and a value.'),
  file_too_large: msg('The file holds too much to read at once. Send it in parts.'),
  too_many_rows: msg('The file has over {most} rows. Send it in parts.'),
  too_many_columns: msg('The file has over {most} columns. Remove those that are not needed.'),
  no_value_column: msg('No column holds numbers to take as values. Add one.'),
  no_time_column: msg('No column holds times. Add one.'),
  other_unit: msg(
    'The unit is “{stated}”, but the task asks for “{wanted}”. The values must be converted.',
  ),

  // Why a question is asked
  several_fit: msg('More than one could be meant.'),
  none_named: msg('“{text}” was not found in the file.'),
  no_value_name: msg('No column is named like a value.'),
  no_time_name: msg('No column looks like times. Choose one only if it holds them.'),
  other_quantity: msg(
    'The values are of “{text}”, but the task asks for “{sensor}”. Check that this is the right file.',
  ),
  several_series: msg(
    'The column “{text}” tells several series apart, and only one can be stored.',
  ),
  no_offset: msg('Times such as “{text}” name no zone. Give that of the clock that recorded them.'),
  unclear_zone: msg(
    'The times are in {zone}, which can mean several zones. Give one that was on {zone} then.',
  ),
  elapsed_times: msg(
    'Times such as “{text}” count from the start of a recording. They are taken as seconds, unless the heading gives a unit.',
  ),
  no_dates: msg(
    'Times such as “{text}” have no date. Give the moment that they count from: for times of day, the midnight before.',
  ),
  date_misfit: msg('The date “{text}” cannot be read in that order.'),
  unclear_date: msg('The date “{text}” can be read in more than one way.'),
  dates_mixed: msg('The file mixes dates such as “{text}” and “{other}”.'),
  unclear_mark: msg('The mark in “{text}” may set off decimals, or thousands.'),

  // One row
  no_value: msg('It has no value.'),
  not_a_number: msg('The value “{text}” is not a number.'),
  no_time: msg('It has no time.'),
  not_a_time: msg('The time “{text}” is not understood. Write it like 2024-05-21T14:30:00Z.'),
  only_date: msg('“{text}” is only a date. Add the time of day.'),
  lost_seconds: msg(
    'It has the same minute as the row before, and no seconds. A spreadsheet may have dropped them, so upload the original.',
  ),
  time_rounded: msg(
    'The time “{text}” lacks digits. A spreadsheet has rounded it, so upload the original.',
  ),
  time_twice: msg(
    'The time “{text}” occurred twice as the clocks went back. Write it with its offset from UTC.',
  ),
  time_skipped: msg(
    'The time “{text}” never occurred in {zone}, where the clocks went forward. Check the time zone.',
  ),
  unknown_zone: msg(
    'The time zone “{text}” is not known. Write the time with its offset from UTC.',
  ),
  unclear_clock: msg(
    'The time “{text}” may be hours and minutes, or minutes and seconds. Add (hh:mm) or (mm:ss) to the heading.',
  ),
  too_many_fields: msg(
    'It has {count} fields, but the header has {expected}. Put quotes around a number or a text that holds the separator.',
  ),
  too_few_fields: msg('It has {count} of the {expected} fields, so it is cut off or lacks one.'),
  row_damaged: msg(
    'It is damaged, cut off or unlike the others. Send the original file, or remove the row.',
  ),
  void_count: msg('The counter marks it as void, as it does for its first minute.'),
  swapped: msg('The position does not count. Its latitude and longitude look swapped.'),

  // A device's push. Its device keeps the reason alone, so these take no values
  push_shape: msg('It must send a JSON object with its readings, or a list of them.'),
  push_too_large: msg('It sent too many fields or messages at once. Have it send fewer.'),
  push_not_decoded: msg(
    'The uplink is not decoded. Give the device a payload formatter in The Things Stack.',
  ),
  push_value: msg('The value that it sent is not a plain number, such as 12.5.'),
  push_failed_read: msg(
    'It sent the value that means that it cannot read its sensor. Check its wiring.',
  ),
  push_unit: msg('It sends a unit that cannot be converted to that of the task.'),
  push_time: msg(
    'The time that it sent cannot be read, or has no known zone. Have it send one like 2030-05-21T09:00:00Z, or none.',
  ),
  push_no_position: msg(
    'The task has an area, and the push has no position. Give the device a location.',
  ),
  push_field: msg(
    'It is not clear which of its fields holds the readings, or it sends none that does.',
  ),
};

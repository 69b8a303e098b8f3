// What a worker is told of each kind of flag, by mail and on her plan's page.
import { msg } from './translator.js';

const ADVICE: Record<string, string> = {
  constant: msg(
    'Your sensor gave exactly the same value for a long time. It may be stuck. Switch it off and on again, and check that its cable is in and that nothing covers its opening.',
  ),
  copied: msg(
    'Some readings are the same as those of another plan. Check that you sent the right file, and not an earlier one.',
  ),
  repeated: msg(
    'Some readings are there twice, at different times. Check that the file was not sent again with another time zone.',
  ),
  impossible_speed: msg(
    'The position jumped further than anyone can travel. Turn on precise location, and wait for it to settle before you start.',
  ),
  outlier: msg(
    'Your readings were far from those of others nearby. That can be real. Check that the sensor is outdoors, and not in a pocket or bag.',
  ),
  spike: msg(
    'A few single readings were far too high or too low. That is often a loose cable or a weak power supply.',
  ),
  two_places: msg(
    'Two of your plans have readings from different places at the same time. Check the clock and the time zone of each sensor.',
  ),
  drift: msg(
    'Day by day, your sensor has moved away from what others nearby read. Check its opening for dirt, insects and damp. If it is clean, it may be worn out.',
  ),
  level_shift: msg(
    'From one day to the next, your sensor began to read much more or less than others nearby. If it was moved indoors or covered, put it back in the open air.',
  ),
  unrelated: msg(
    'Your readings do not rise and fall with those of others nearby. Check that the sensor is outdoors, that air can reach it, and that its clock is right.',
  ),
};

/** A message, to be translated. A console can be older than the service, and not know the kind. */
export const adviceFor = (kind: string): string =>
  ADVICE[kind] ?? msg('Some readings look unusual. Please check your sensor.');

export const effectOf = (leftOut: boolean): string =>
  leftOut
    ? msg('These readings are left out of the results. That does not change your pay.')
    : msg('These readings still count. If all is well, you need do nothing.');

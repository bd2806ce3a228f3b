import type { Message } from './message.ts';

export const IMAGE_MESSAGES = {
  'images.foreign': 'Not a JPEG, PNG, GIF, BMP or WebP picture',
  'images.empty': 'The file is empty',
  'images.cutShort': 'The picture is cut short: the end of the file is missing',
  'images.damaged': 'The picture is damaged',
  'images.undecodable': 'The picture is damaged, or is packed in a way that Spindle cannot read',
  'images.tooManyBytes': 'The picture is larger than {size} MB',
  'images.tooManyPixels': 'The picture is too large to show: {width} × {height} pixels',

  'images.previous': 'Previous picture',
  'images.next': 'Next picture',
  'images.place': '{number} of {count}',
  'images.slideshow': 'Slideshow',
  'images.interval': 'Slideshow time',
  'images.seconds': '{count} s',
  'images.actualSize': 'Actual size',
  'images.keys.step': 'Previous or next picture',
  'images.keys.ends': 'First or last picture',
  'images.keys.arrows': 'Pan, or change a picture that fits',

  'zoom.in': 'Zoom in',
  'zoom.out': 'Zoom out',
  'zoom.fit': 'Fit',
  'zoom.keys': 'Zoom out or in',
} satisfies Record<string, Message>;

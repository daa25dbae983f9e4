/** The project's own font, font/blocks.bdf. Scenes that use it also run where X's fonts are not installed. */
export const OWN_FONT = '-*-blocks-medium-r-normal--12-*';

export const HELVETICA_BOLD = '-*-helvetica-bold-r-normal--*-120-*-*-*-*-iso8859-1';

export const X_FONT_FOLDER = '/usr/share/fonts/X11';

/** The X fonts that scenes use, with the paths of their files in `X_FONT_FOLDER`. */
export const X_FONTS = {
  [HELVETICA_BOLD]: '75dpi/helvB12-ISO8859-1.pcf.gz',
  '-adobe-times-medium-i-normal--18-*-75-75-*-*-iso8859-1': '75dpi/timI18-ISO8859-1.pcf.gz',
  '-Adobe-Courier-Medium-R-Normal--10-100-75-75-M-60-ISO8859-1': '75dpi/courR10-ISO8859-1.pcf.gz',
  '-misc-fixed-medium-r-semicondensed--13-*-*-*-c-60-iso8859-1': 'misc/6x13-ISO8859-1.pcf.gz',
};

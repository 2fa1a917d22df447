import { format } from 'echarts/core';
import { FONT_FAMILY } from '../stores/colours.ts';
import type { TextMark } from './Mark.ts';

export const HALO_WIDTH = 3;

export const weightOf = ({ bold }: TextMark): number => (bold ? 600 : 400);

export const fontOf = (mark: TextMark): string => `${weightOf(mark)} ${mark.size}px ${FONT_FAMILY}`;

export const widthOf = (mark: TextMark): number => format.getTextRect(mark.text, fontOf(mark)).width;

export function cutTo(width: number, mark: TextMark): TextMark {
  return { ...mark, text: format.truncateText(mark.text, width, fontOf(mark), '…') };
}

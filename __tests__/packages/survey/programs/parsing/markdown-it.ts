import MarkdownIt from 'markdown-it';
import { remote } from '../remote';

const md = new MarkdownIt({ linkify: true }).disable('image');
md.renderer.rules.strong_open = () => '<strong class="loud">';
md.render('# Warm');

export const main = () => remote(() => md.render('**Hi** example.com ![a](b)'));

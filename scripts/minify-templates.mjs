// A minifier must leave the text of a template literal alone, so the build shortens Lit's `css` and `html`
// templates itself. This is done inside the TypeScript compiler, which keeps the source maps correct.
import { transformSync } from 'esbuild';
import ts from 'typescript';

const minifyCss = (text) => transformSync(text, { loader: 'css', minify: true }).code.trim();

/** A line break with its indentation shows as one space, and before the end of a tag it means nothing. */
const minifyHtml = (text) => text.replace(/\s*\n\s*(?=\/?>)/g, '').replace(/\s*\n\s*/g, ' ');

/** Returns a copy of `template` in which `minify` has been applied to each piece of text. */
function mapText(template, minify) {
  const { factory } = ts;
  const textOf = ({ text, rawText }) => [minify(text), minify(rawText)];
  if (ts.isNoSubstitutionTemplateLiteral(template))
    return factory.createNoSubstitutionTemplateLiteral(...textOf(template));
  const spans = template.templateSpans.map(({ expression, literal }) => {
    const create = ts.isTemplateTail(literal) ? factory.createTemplateTail : factory.createTemplateMiddle;
    return factory.createTemplateSpan(expression, create(...textOf(literal)));
  });
  return factory.createTemplateExpression(factory.createTemplateHead(...textOf(template.head)), spans);
}

function minifierFor({ tag, template }) {
  if (tag.text === 'html') return minifyHtml;
  if (tag.text !== 'css') return undefined;
  if (!ts.isNoSubstitutionTemplateLiteral(template))
    throw new Error('A css template must have no substitutions.');
  return minifyCss;
}

/** @type {ts.TransformerFactory<ts.SourceFile>} */
export const minifyTemplates = (context) =>
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const minify = ts.isTaggedTemplateExpression(node) && minifierFor(node);
    if (!minify) return node;
    return ts.factory.updateTaggedTemplateExpression(
      node,
      node.tag,
      undefined,
      mapText(node.template, minify),
    );
  };

/**
 * Lit's `css` only adds a check of substitutions to `unsafeCSS`. There are none, so that check is left out.
 * @type {ts.TransformerFactory<ts.SourceFile>}
 */
export const dropCssCheck = (context) =>
  function visit(node) {
    if (!ts.isImportSpecifier(node) || node.name.text !== 'css')
      return ts.visitEachChild(node, visit, context);
    return ts.factory.createImportSpecifier(false, ts.factory.createIdentifier('unsafeCSS'), node.name);
  };

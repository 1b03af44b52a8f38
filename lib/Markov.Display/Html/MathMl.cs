using System.Diagnostics;

namespace Markov.Display;

/// <summary>Formulas as MathML that needs no maths font, with their plain text to fall back on.</summary>
internal static class MathMl
{
    public static Markup Write(Formula formula) =>
        formula is Formula.Number number
            ? Markup.Of($"{number.Digits}")
            : Fallback.Of($"{Markup.Needs("math.css")}<math>{Element(formula)}</math>", $"{formula.ToString()}");

    private static Markup Element(Formula formula) =>
        formula switch
        {
            Formula.Number number => $"<mn>{number.Digits}</mn>",

            // Left to itself, a one-letter name is replaced by an italic character that only maths fonts have.
            Formula.Identifier { Name: [var letter] } name when char.IsLetter(letter) =>
                $"<mi class='i' mathvariant='normal'>{name.Name}</mi>",
            Formula.Identifier name => $"<mi>{name.Name}</mi>",
            Formula.Text text => $"<mtext>{text.Words.Replace(' ', '\u00A0')}</mtext>",
            Formula.Operator { IsPrefix: true, Symbol: "−" or "+" } sign => $"<mo form='prefix'>{sign.Symbol}</mo>",
            Formula.Operator { IsPrefix: true } prefix => $"<mo lspace='0' rspace='.2em'>{prefix.Symbol}</mo>",
            Formula.Operator { Symbol: "→" or "↔" or "⇒" or "|" or "∣" } arrow =>
                $"<mo stretchy='false' lspace='.25em' rspace='.25em'>{arrow.Symbol}</mo>",
            Formula.Operator symbol => $"<mo>{symbol.Symbol}</mo>",
            Formula.Row row => $"<mrow>{row.Parts.Select(Element)}</mrow>",
            Formula.Ratio ratio => $"<mfrac>{Element(ratio.Top)}{Element(ratio.Bottom)}</mfrac>",
            Formula.Power power => $"<msup>{Element(power.Base)}{Script(power.Exponent)}</msup>",
            Formula.Subscript subscript => $"<msub>{Element(subscript.Base)}{Script(subscript.Index)}</msub>",
            Formula.Root root when IsTall(root.Radicand) =>
                $"<mrow><mi>√</mi>{Element(new Formula.Fenced(root.Radicand))}</mrow>",
            Formula.Root root => $"<msqrt>{Element(root.Radicand)}</msqrt>",
            Formula.Fenced fenced => Fence(fenced.Open, Element(fenced.Inner), fenced.Close, IsTall(fenced.Inner)),
            Formula.Matrix matrix => Fence("[", $"<mtable>{matrix.Rows.Select(MatrixRow)}</mtable>", "]", isTall: true),
            _ => throw new UnreachableException(),
        };

    private static Markup MatrixRow(Formula[] row) =>
        $"<mtr>{row.Select(entry => Markup.Of($"<mtd>{Element(entry)}</mtd>"))}</mtr>";

    // A stacked fraction in an exponent is too small to read.
    private static Markup Script(Formula formula) =>
        formula switch
        {
            Formula.Ratio ratio =>
                $"<mrow>{Operand(ratio.Top)}<mo lspace='0' rspace='0'>/</mo>{Operand(ratio.Bottom)}</mrow>",
            Formula.Row row => ScriptRow(row.Parts),
            Formula.Fenced fenced => Fence(fenced.Open, Script(fenced.Inner), fenced.Close, isTall: false),
            Formula.Operator { IsPrefix: false, Symbol: not "," } symbol =>
                $"<mo stretchy='false' lspace='.08em' rspace='.08em'>{symbol.Symbol}</mo>",
            _ => Element(formula),
        };

    // On one line, a ratio that has something after it needs brackets.
    private static Markup ScriptRow(Formula[] parts)
    {
        var fenced = parts.Select(
            (part, i) => part is Formula.Ratio && i + 1 < parts.Length ? new Formula.Fenced(part) : part
        );
        return $"<mrow>{fenced.Select(Script)}</mrow>";
    }

    private static Markup Operand(Formula formula) =>
        Script(formula is Formula.Row { Parts.Length: > 1 } or Formula.Ratio ? new Formula.Fenced(formula) : formula);

    private static Markup Fence(string open, Markup inner, string close, bool isTall) =>
        isTall && Shape(open + close) is { } shape
            ? Markup.Of($"<mrow class='{shape}'><mo>{open}</mo>{inner}<mo>{close}</mo></mrow>")
            : $"<mrow>{Bracket(open)}{inner}{Bracket(close)}</mrow>";

    private static Markup Bracket(string bracket) => $"<mo stretchy='false' lspace='0' rspace='0'>{bracket}</mo>";

    private static string? Shape(string brackets) =>
        brackets switch
        {
            "()" => "mk-tall mk-round",
            "[]" => "mk-tall mk-square",
            "||" => "mk-tall",
            _ => null,
        };

    private static bool IsTall(Formula formula) =>
        formula switch
        {
            Formula.Ratio or Formula.Matrix => true,
            Formula.Row row => row.Parts.Any(IsTall),
            Formula.Fenced fenced => IsTall(fenced.Inner),
            Formula.Power power => IsTall(power.Base),
            Formula.Root root => IsTall(root.Radicand),
            _ => false,
        };
}

namespace Markov.Display;

/// <summary>A short formula set as SVG text, with a size that is known before it is drawn.</summary>
internal sealed class MathLabel
{
    private const double LineHeight = 14;
    private const double Widest = 170;
    private const double ScriptSize = 10;
    private const double LetterSize = 15;
    private const string LetterFont = "Times New Roman,Liberation Serif,serif";

    private readonly Run[][] lines;

    /// <param name="formula">What it says.</param>
    /// <param name="stacked">Whether a ratio has its top above its bottom, and not before a slash.</param>
    /// <param name="widest">The width past which a line is cut short.</param>
    public MathLabel(Formula formula, bool stacked = true, double widest = Widest)
    {
        Formula[] parts = stacked && Bare(formula) is Formula.Ratio ratio ? [ratio.Top, ratio.Bottom] : [formula];
        lines = Array.ConvertAll(parts, part =>
            Runs(part, 0).ToArray() is var runs && runs.Sum(run => run.Width) <= widest
                ? runs
                : [new Run(TextWidth.Fit(part.ToString(), widest), false, 0)]
        );
        var scripts = lines.Any(line => line.Any(run => run.Level != 0)) ? 4 : 0;
        Size = new(
            default,
            lines.Max(line => line.Sum(run => run.Width)) + (lines.Length > 1 ? 4 : 0),
            (lines.Length * (LineHeight + scripts)) + lines.Length - 1
        );
    }

    public Box Size { get; }

    public Markup At(Point center)
    {
        if (lines is [var only])
        {
            return Line(only, center, "middle");
        }

        var rise = new Point(0, (Size.Height / 4) + 0.5);
        Markup bar =
            $"<path d='M{center.X - (Size.Width / 2) + 1} {center.Y}h{Size.Width - 2}' "
            + $"stroke='currentColor' stroke-width='.8'/>";
        return $"{Line(lines[0], center - rise, "middle")}{Line(lines[1], center + rise, "middle")}{bar}";
    }

    /// <summary>A label of one line that starts or ends at a place.</summary>
    public Markup At(Point place, string anchor) => Line(lines.Single(), place, anchor);

    private static Formula Bare(Formula formula) => formula is Formula.Row { Parts: [var only] } ? Bare(only) : formula;

    private static Markup Line(Run[] runs, Point place, string anchor)
    {
        var spans = runs.Select((run, i) => Span(run, levelBefore: i == 0 ? 0 : runs[i - 1].Level));
        var baseline = place.Y + (Shapes.Baseline * TextWidth.FontSize);
        return $"<text x='{place.X}' y='{baseline}' text-anchor='{anchor}'>{spans}</text>";
    }

    private static Markup Span(Run run, int levelBefore)
    {
        var drop = 4 * (levelBefore - run.Level);
        var font = run.IsLetter ? Markup.Of($" font-family='{LetterFont}' font-style='italic'") : null;
        var size = run.Size == TextWidth.FontSize ? null : Markup.Of($" font-size='{run.Size}'");
        var shift = drop == 0 ? null : Markup.Of($" dy='{drop}'");
        Markup style = $"{font}{size}{shift}";
        return style.IsEmpty ? Markup.Of($"{run.Text}") : $"<tspan{style}>{run.Text}</tspan>";
    }

    private static IEnumerable<Run> Runs(Formula formula, int level) =>
        formula switch
        {
            Formula.Identifier { Name: [var letter] } when char.IsLetter(letter) =>
            [
                new(letter.ToString(), true, level),
            ],
            Formula.Operator { Symbol: "·" } => [new("\u2009·\u2009", false, level)],
            Formula.Row row => row.Parts.SelectMany(
                (part, i) =>
                    Runs(
                        Bare(part) is Formula.Ratio
                        && i + 1 < row.Parts.Length
                        && row.Parts[i + 1] is not Formula.Operator
                            ? new Formula.Fenced(part)
                            : part,
                        level
                    )
            ),
            Formula.Power power => [.. Runs(Enclosed(power.Base), level), .. Runs(power.Exponent, level + 1)],
            Formula.Subscript subscript => [.. Runs(subscript.Base, level), .. Runs(subscript.Index, level - 1)],
            Formula.Ratio ratio =>
            [
                .. Runs(Formula.Factor(ratio.Top), level),
                new("/", false, level),
                .. Runs(Enclosed(ratio.Bottom), level),
            ],
            Formula.Fenced fenced =>
            [
                new(fenced.Open, false, level),
                .. Runs(fenced.Inner, level),
                new(fenced.Close, false, level),
            ],
            _ => [new(formula.ToString(), false, level)],
        };

    private static Formula Enclosed(Formula formula) =>
        Bare(formula) is Formula.Row or Formula.Ratio ? new Formula.Fenced(formula) : formula;

    /// <summary>Text in one style. Its level is 1 in an exponent and −1 in a subscript.</summary>
    private sealed record Run(string Text, bool IsLetter, int Level)
    {
        public double Size =>
            this switch
            {
                { Level: not 0 } => ScriptSize,
                { IsLetter: true } => LetterSize,
                _ => TextWidth.FontSize,
            };

        public double Width => TextWidth.Of(Text.Replace('\u2009', ' '), Size) * (IsLetter && Text[0] > 'z' ? 0.9 : 1);
    }
}

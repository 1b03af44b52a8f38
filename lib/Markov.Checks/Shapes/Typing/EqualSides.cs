using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>One side of an answer such as <c>P(X = 1) = 3/8 ≈ 0.38</c>.</summary>
/// <param name="Text">What stands there.</param>
/// <param name="IsRounded">Whether a ≈ stands somewhere before it.</param>
internal sealed record EqualSide(string Text, bool IsRounded);

/// <summary>Answers that are written as an equation, with a name before the value or a rounded value after it.</summary>
internal static partial class EqualSides
{
    public static EqualSide[] Of(string text)
    {
        var (sides, start, isRounded) = (new List<EqualSide>(), 0, false);
        foreach (var sign in Nesting.Outside(text, Sign()))
        {
            sides.Add(new(text[start..sign.Index].Trim(), isRounded));
            isRounded |= sign.Groups["about"].Success;
            start = sign.Index + sign.Length;
        }

        sides.Add(new(text[start..].Trim(), isRounded));
        return [.. sides.SkipWhile(side => side.Text.Length == 0)];
    }

    /// <summary>In <c>0.06 at t = 0.4</c> or <c>p = 3/8 so q = 5/8</c>, the last side may not be the answer.</summary>
    /// <param name="earlier">The sides before the last that are no names.</param>
    /// <exception cref="ShapeException">One of them ends a statement and begins another.</exception>
    public static void RequireOneStatement(IEnumerable<EqualSide> earlier)
    {
        if (earlier.SelectMany(side => Nesting.Outside(side.Text, Connective())).FirstOrDefault() is { } word)
        {
            throw new ShapeException(
                $"There are values before and after {Wording.Quote(word.Value.Trim())}, "
                    + "so it is unclear which is your answer. Give the answer alone."
            );
        }
    }

    /// <summary>The value that stands for all the sides: an exact one if there is one, and otherwise the first.</summary>
    /// <exception cref="ShapeException">Two of them differ, so that either might be the answer.</exception>
    public static Reading Choose(IReadOnlyList<(EqualSide Side, Reading Reading)> values)
    {
        var exact = values.Where(value => !value.Side.IsRounded && IsExact(value.Reading.Value));
        var chosen = exact.Concat(values).First();
        foreach (var (side, reading) in values)
        {
            if (!Agree(chosen.Reading.Value, reading.Value))
            {
                throw new ShapeException(
                    $"{Wording.Quote(chosen.Side.Text)} is not equal to {Wording.Quote(side.Text)}, "
                        + "so it is unclear which of them is your answer."
                );
            }
        }

        // The unit is usually written once, at the end.
        return chosen.Reading with
        {
            Remark = values.Select(value => value.Reading.Remark).FirstOrDefault(remark => remark.Length > 0, ""),
        };
    }

    /// <summary>Whether two standard responses differ by no more than rounding explains.</summary>
    public static bool Agree(Response first, Response second) =>
        (first, second) switch
        {
            (Response.Number one, Response.Number other) => IsRounding(one, other) || IsRounding(other, one),
            (Response.Items one, Response.Items other) => one.Values.Count == other.Values.Count
                && one.Values.Zip(other.Values, Agree).All(agrees => agrees),
            _ => new Tolerance().Accepts(first, second),
        };

    private static bool IsExact(Response value) =>
        value is Response.Items items
            ? items.Values.Any(IsExact)
            : value is Response.Number { Form: NumberForm.Fraction };

    private static bool IsRounding(Response.Number rounded, Response.Number value)
    {
        var (error, size) = (Fraction.Abs(rounded.Value - value.Value), Fraction.Abs(value.Value));
        if (rounded.Form == NumberForm.Fraction)
        {
            return error.Sign == 0;
        }

        if (500 * error <= size)
        {
            return true;
        }

        var lastPlace = Fraction.One;
        while (lastPlace > error && !(rounded.Value / lastPlace).Denominator.IsOne)
        {
            lastPlace /= 10;
        }

        return error < lastPlace && 3 * error <= size;
    }

    [GeneratedRegex(@"(?<about>[≈≃≅≐]|~=?|=~)|(?<![<>!/])(?::=|==?)(?![>/])|<-(?= )")]
    private static partial Regex Sign();

    [GeneratedRegex(
        @" (?:at|if|when|where|with|given|after|using|because|since|as|from|so|hence|then|therefore|but|while|which|or)(?= )"
            + @"| (?:=>|->|[→⇒∴])(?= \p{L})"
    )]
    private static partial Regex Connective();
}

namespace Markov.Checks;

/// <summary>Reads one typed number or formula, with whatever stands around it: a name, a unit, a rounded value.</summary>
internal sealed partial class TypedScalar(NumberShape shape)
{
    // Longer text is no sentence about a number, and the reader of formulas has its own limits.
    private const int LongestDressed = 2000;

    private readonly UnitCheck units = new(shape);

    /// <summary>Null if the text is something other than a number.</summary>
    /// <exception cref="ShapeException">It is meant as one, and has a fault or two meanings.</exception>
    public Reading? Read(string text)
    {
        if (!units.IsPercent && TypedNumber.Literal(text) is { } number)
        {
            return new(number);
        }

        if (text.Length > LongestDressed)
        {
            return Reading.Of(Formula(text));
        }

        var plain = WithUnitLast(TypedMarkup.Tidy(text));
        var sides = EqualSides.Of(Lead().Replace(plain, ""));
        return sides switch
        {
            [] => null,
            [var only] => ReadSide(only.Text),
            _ => ReadEquation(plain, sides),
        };
    }

    // The unit in "T (months) = 54" or "The time in months is 54" belongs to the number.
    private string WithUnitLast(string text)
    {
        var match = UnitInName().Match(text);
        var (unit, value) = (match.Groups["unit"].Value, match.Groups["value"].Value);
        return shape.Unit is not null && AnswerUnit.IsWord(unit) ? $"{value} {unit}" : text;
    }

    private Reading? ReadEquation(string text, EqualSide[] sides)
    {
        if (OwnSymbols.AreAnnouncedIn(text))
        {
            return Reading.Of(Expressions.Read(text, isDue: true, shape.Scope));
        }

        // "x = 1, y = 2" holds two answers. A formula may be followed by where it holds: "… for n = 1, 2".
        if (sides[..^1].Any(side => SecondAnswer().IsMatch(Outline(side.Text))))
        {
            return shape.IsSymbolic ? Reading.Of(Formula(text)) : null;
        }

        EqualSides.RequireOneStatement(sides[..^1].Where(side => !IsName(side.Text)));
        var unnamed = IsName(sides[0].Text) ? sides[1..] : sides;
        var endsInName = unnamed.Length > 1 && !shape.IsSymbolic && IsName(unnamed[^1].Text);
        var stated = endsInName ? unnamed[..^1] : unnamed;
        if (ReadSide(stated[^1].Text) is not { } last)
        {
            return null;
        }

        // A handout does not know the values of the question's parameters, and so cannot hold sides against each other.
        var earlier = shape.Scope?.Unvalued.Count > 0 ? [] : stated[..^1];
        var values = WithUnitOf(stated[^1], earlier)
            .SelectMany(Readable)
            .Append((Side: stated[^1], Reading: last))
            .ToList();
        var formula = values.Select(value => value.Reading).LastOrDefault(read => read.Value is Response.Expression);
        return formula ?? EqualSides.Choose(values);
    }

    // In "90/2 = 45 minutes" the unit belongs to both sides, and in "1/2 = 30 minutes" to the last alone.
    private IEnumerable<EqualSide> WithUnitOf(EqualSide last, EqualSide[] earlier)
    {
        if (
            units.Part(last.Text) is not { } quantity
            || Attempt(() => Reading.Of(Bare(quantity.Amount))) is not { } amount
        )
        {
            return earlier;
        }

        bool IsSameAmount(EqualSide side) =>
            units.Part(side.Text) is null
            && Attempt(() => Reading.Of(Bare(side.Text))) is { } other
            && EqualSides.Agree(other.Value, amount.Value);
        return earlier.Select(side =>
            IsSameAmount(side) ? side with { Text = $"{side.Text} {quantity.Unit.Name}" } : side
        );
    }

    // A side that cannot be read is working, such as "1 - P(X = 0)".
    private IEnumerable<(EqualSide Side, Reading Reading)> Readable(EqualSide side) =>
        Attempt(() => ReadSide(side.Text)) is { } reading ? [(side, reading)] : [];

    private Reading? ReadSide(string side)
    {
        var text = Trimmings().Replace(TypedMarkup.Tidy(side), "");
        if (Nesting.IsWrapped(text) && !ListText.IsList(text) && (text[0] != '(' || text[1] is '[' or '"' or '\''))
        {
            text = TypedMarkup.Tidy(Nesting.Unwrap(text));
        }

        text = TypedNumber.WithPlainSigns(TypedNumber.WithoutGloss(text));
        text = BracketedUnit()
            .Replace(text, unit => AnswerUnit.IsWord(unit.Groups[1].Value) ? $" {unit.Groups[1].Value}" : unit.Value);
        text = units.IsPercent ? TypedNumber.WithoutPercent(text) : text;
        return ReadDuration(text) ?? ReadQuantity(text) ?? Reading.Of(Bare(text));
    }

    // "4 years 6 months".
    private Reading? ReadDuration(string text)
    {
        var match = TwoUnits().Match(text);
        if (shape.Unit is null || !match.Success)
        {
            return null;
        }

        var (larger, smaller) = (ReadQuantity(match.Groups[1].Value), ReadQuantity(match.Groups[2].Value));
        if (
            (larger?.Value, smaller?.Value) is not (Response.Number first, Response.Number second)
            || second.Value >= first.Value
        )
        {
            return null;
        }

        return units.Converted(text, new Response.Number(first.Value + second.Value, NumberForm.Decimal));
    }

    private Reading? ReadQuantity(string text)
    {
        if (units.Part(text) is not { } quantity)
        {
            return null;
        }

        // Where a number is due, letters that give one are the question's own parameters: with h = 3, "2 h" is 6.
        var asFormula = shape.IsSymbolic ? null : Attempt(() => Reading.Of(TypedNumber.Read(text) ?? Formula(text)));
        var amount =
            asFormula is null && !shape.IsSymbolic
                ? Bare(quantity.Amount, quantity.Unit.GroupsThousands)
                : Attempt(() => Reading.Of(Bare(quantity.Amount)))?.Value;
        if (amount is null)
        {
            return asFormula;
        }

        if (asFormula is null || EqualSides.Agree(asFormula.Value, amount))
        {
            return units.Apply(text, amount, quantity.Unit);
        }

        return units.Fits(quantity.Unit) ? throw UnitCheck.AlsoASymbol(text, quantity.Unit) : asFormula;
    }

    private Response? Bare(string text, bool groupsThousands = false)
    {
        if ((Special(text) ?? TypedNumber.Read(text)) is { } number)
        {
            return number;
        }

        // A comma that a formula can use, as C(5,2) does, is not a decimal one.
        var mayBeDecimal = text.Contains(',', StringComparison.Ordinal) && !Nesting.IsWrapped(text);
        if (!mayBeDecimal)
        {
            return Formula(text);
        }

        if (ListText.HasSeparator(text) || Attempt(() => Reading.Of(Formula(text))) is not { } formula)
        {
            var pointed = TypedNumber.WithoutCommas(text, groupsThousands);
            return TypedNumber.Read(pointed) ?? Formula(pointed);
        }

        return formula.Value;
    }

    private Response? Special(string text) =>
        text.ToUpperInvariant() switch
        {
            "∞" or "+∞" or "INF" or "+INF" or "INFINITY" or "INFINITE" or "OO" or "FOREVER" => new Response.Infinite(),
            "-∞" or "-INF" or "-INFINITY" => new Response.Infinite(IsNegative: true),
            "NONE" or "NULL" or "UNDEFINED" or "-" when shape.MayBeMissing => new Response.Missing(),
            _ => null,
        };

    private Response? Formula(string text)
    {
        if (shape.IsSymbolic)
        {
            return Expressions.Read(text, isDue: true, shape.Scope);
        }

        if (IsSeveral(text))
        {
            return null;
        }

        Response? AsNumber() =>
            Expressions.Read(text, isDue: false, shape.Scope) is var read and not Response.Expression ? read : null;
        if (NumberAndWords().Match(text) is { Success: true } match && Attempt(() => Reading.Of(AsNumber())) is null)
        {
            throw new ShapeException(
                $"Cannot read {Wording.Quote(match.Groups["words"].Value)} after the number "
                    + $"{match.Groups["number"].Value}. Give the number alone."
            );
        }

        var number = AsNumber();
        if (number is null && text.Any(char.IsAsciiDigit))
        {
            // Read as a formula that is due, it names the place of any fault.
            Expressions.Read(text, isDue: true, shape.Scope);
        }

        if (number is null)
        {
            RequireNoSymbols(text);
        }

        return number;
    }

    // Words alone are no formula, though they can be read as a product of letters.
    private void RequireNoSymbols(string text)
    {
        var read = Operator().IsMatch(text)
            ? Attempt(() => Reading.Of(Expressions.Read(text, isDue: true, shape.Scope)))
            : null;
        if (read?.Value is Response.Expression { Meaning: TypedFormula { Symbols: [_, ..] symbols } })
        {
            throw new ShapeException(
                $"{Wording.Quote(text)} still has {SymbolName.List(symbols)} in it. Put in the numbers from the question."
            );
        }
    }

    private static bool IsSeveral(string text) =>
        Nesting.Has(text, Comparison())
        || ListText.HasSeparator(text)
        || (Nesting.IsWrapped(text) && ListText.HasSeparator(Nesting.Unwrap(text)));

    private static bool IsName(string side) => Name().IsMatch(Outline(side));

    // The text with nothing inside its brackets.
    private static string Outline(string text)
    {
        foreach (var group in Nesting.Groups(text).Reverse())
        {
            text = $"{text[..group.Start]}(){text[group.End..]}";
        }

        return text;
    }

    private static Reading? Attempt(Func<Reading?> read) => Attempts.OrNull(read);
}

namespace Markov.Checks;

/// <summary>Holds the unit of a typed number against the question's.</summary>
internal sealed class UnitCheck(NumberShape shape)
{
    private readonly AnswerUnit? stated = shape.Unit is null ? null : AnswerUnit.Stated(shape.Unit);

    /// <summary>Whether the question asks for a percentage, so that 15% is 15.</summary>
    public bool IsPercent => shape.Unit is { } unit && TypedNumber.WithoutPercent(unit).Length == 0;

    public static ShapeException AlsoASymbol(string text, AnswerUnit unit) =>
        new(
            $"In {Wording.Quote(text)}, {Wording.Quote(unit.Name)} can be a unit or a symbol of the question. "
                + "Leave a unit out, and put * before a symbol."
        );

    /// <summary>In "15, 6, 30 minutes" the unit belongs to every entry. One that stands earlier belongs to its own.</summary>
    public static IReadOnlyList<Response?> WithLastUnit(IReadOnlyList<Response?> values, Shape entry)
    {
        if (entry is not NumberShape { Unit: not null } number)
        {
            return values;
        }

        var check = new UnitCheck(number);
        List<AnswerUnit?> units =
        [
            .. values.Select(value => value is Response.Text text ? check.Part(text.Value)?.Unit : null),
        ];
        if (units is not [.. var earlier, { } last] || earlier.Any(unit => unit is not null))
        {
            return values;
        }

        Response? InUnit(Response? value) =>
            value is Response.Text text ? new Response.Text($"{text.Value} {last.Name}") : value;
        return [.. values.SkipLast(1).Select(InUnit), values[^1]];
    }

    /// <summary>Null if the text does not end in a unit.</summary>
    public TypedQuantity? Part(string text)
    {
        var quantity = TypedQuantity.Of(text, stated);
        return quantity is not null && IsUnit(quantity, text) ? quantity : null;
    }

    public bool Fits(AnswerUnit unit) => stated is not null && unit.To(stated) is { IsCertain: true };

    /// <summary>The amount in the question's unit, with a remark unless it was surely given in that.</summary>
    /// <exception cref="ShapeException">The unit measures something else.</exception>
    public Reading Apply(string text, Response amount, AnswerUnit unit)
    {
        if (stated is null)
        {
            return Unchecked(text, amount, unit);
        }

        var change = unit.Beside(stated).To(stated)
            ?? throw new ShapeException(
                $"Your answer has the unit {Wording.Quote(unit.Name)}, "
                    + $"but this question asks for {Wording.Quote(stated.Name)}."
            );
        if (change.Factor != 1)
        {
            return Converted(text, Times(amount, change.Factor));
        }

        return new(amount, change.IsCertain ? "" : Doubt(unit, stated));
    }

    public Reading Converted(string text, Response value)
    {
        var shown = value is Response.Number number ? Decimals.Text(number.Value.ToDouble()) : value.ToString();
        var unit = Wording.Quote(shape.Unit);
        return new(value, $"The question's unit is {unit}, so {Wording.Quote(text)} was read as {shown}.");
    }

    // A formula's letters are symbols, so only a whole word after a space is a unit there.
    private bool IsUnit(TypedQuantity quantity, string text)
    {
        var (amount, unit) = quantity;
        if (amount.Length == 0 || amount[^1] is '*' or '/' or '+' or '-' or '^' or '·' or '×')
        {
            return false;
        }

        var isSpaced = text.StartsWith(amount + " ", StringComparison.Ordinal);
        if (shape.IsSymbolic)
        {
            var isExpected = stated is not null || (unit.Top ?? unit.Bottom)?.IsTime == true;
            return isExpected && isSpaced && unit.Name.Length > 3 && unit.Name[0] != '/';
        }

        var isLetter = unit.Name.TrimStart('/') is [var letter] && char.IsLetter(letter);
        return !isLetter || stated is not null || (isSpaced && char.IsLower(unit.Name[^1]));
    }

    private Reading Unchecked(string text, Response amount, AnswerUnit unit)
    {
        var name = Wording.Quote(unit.Name);
        if (shape.IsUnitless && unit.IsAmount)
        {
            throw new ShapeException($"Your answer has the unit {name}, but a probability or share has no unit.");
        }

        if (unit.Scale != 1)
        {
            throw new ShapeException(
                $"In {Wording.Quote(text)}, {name} can be part of the number or the question's own unit. "
                    + "Give the number alone, in the unit that the question uses."
            );
        }

        var change = shape.AssumedUnit is { } assumed ? unit.To(AnswerUnit.Stated(assumed)) : null;
        return new(change is null ? amount : Times(amount, change.Factor), NotChecked(unit));
    }

    private static string NotChecked(AnswerUnit unit) =>
        $"Only the number was checked, not the unit {Wording.Quote(unit.Name)}. See that the question asks for that unit.";

    // "Per day" does not say what is measured, so "$" cannot have been taken for it.
    private static string Doubt(AnswerUnit unit, AnswerUnit asked) =>
        asked.Top is null
            ? NotChecked(unit)
            : $"Your unit {Wording.Quote(unit.Name)} was taken to mean the question's, {Wording.Quote(asked.Name)}.";

    private Response Times(Response amount, Fraction factor) =>
        amount switch
        {
            Response.Number number => new Response.Number(number.Value * factor, number.Form),
            Response.Expression formula => Expressions.Read(
                $"({formula.Source}) * {factor}",
                isDue: true,
                shape.Scope
            )!,
            _ => amount,
        };
}

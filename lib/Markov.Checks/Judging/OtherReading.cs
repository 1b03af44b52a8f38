namespace Markov.Checks;

/// <summary>
/// Finds out whether a refused answer may be right in a unit or a notation that the check does not know. Such an answer
/// is unread, and no wrong mathematics.
/// </summary>
internal sealed class OtherReading(AnswerKey key)
{
    // Where the question's text is unknown, one of these is more likely its own symbol than the student's.
    private static readonly string[] UsualSymbols = ["λ", "μ", "α", "β", "γ", "p", "q"];

    private static readonly string[] Times = "ms second minute hour day week month year decade".Split(' ');

    /// <summary>How to write the answer so that it can be judged. Null if it was read as it was surely meant.</summary>
    /// <param name="response">The answer as it was given.</param>
    /// <param name="reading">What the shape made of it.</param>
    public string? Advice(Response response, Reading reading) =>
        ForUnit(response, reading.Remark) ?? ForScale(reading.Value) ?? ForSymbols(reading.Value);

    private static Shape Assuming(Shape shape, string unit) =>
        shape switch
        {
            NumberShape number => number with { AssumedUnit = unit },
            PartsShape parts => parts with { Shapes = [.. parts.Shapes.Select(part => Assuming(part, unit))] },
            VectorShape vector => vector with { Entry = Assuming(vector.Entry, unit) },
            MatrixShape matrix => new MatrixShape((VectorShape)Assuming(matrix.Rows, unit)),
            _ => shape,
        };

    private static bool IsOwn(string symbol, FormulaScope scope)
    {
        var ofQuestion = scope.Shown ?? UsualSymbols;
        return !scope.Symbols.Contains(symbol) && !ofQuestion.Contains(SymbolName.Stem(symbol));
    }

    private bool Fits(Response standard) => key.Shape.Compare(standard, key.Answer, key.Tolerance) >= Fit.Near;

    // "60 minutes" for 1, where only the question's text says that it asks for hours.
    private string? ForUnit(Response response, string remark)
    {
        bool FitsIn(string unit) =>
            Attempts.OrNull(() => new(Assuming(key.Shape, unit).Read(response))) is { } other && Fits(other.Value);

        // A unit that was not checked always leaves a remark.
        var mayHaveUnit = key.Shape is not ModelShape && remark.Length > 0;
        return mayHaveUnit && Times.Any(time => FitsIn(time) || FitsIn($"per {time}"))
            ? "This check cannot convert units. Give each number alone, in the unit that the question uses."
            : null;
    }

    // 17200000 for 17.2 million.
    private string? ForScale(Response standard)
    {
        if (key.Shape is not NumberShape { Unit: { } unit } || standard is not Response.Number number)
        {
            return null;
        }

        var scale = AnswerUnit.Stated(unit).Scale;
        var form = number.Form == NumberForm.Whole ? NumberForm.Decimal : number.Form;
        return scale != 1 && Fits(new Response.Number(number.Value / scale, form))
            ? $"The question's unit is {Wording.Quote(unit)}, and your number seems to be written out in full. "
                + "Give it in that unit."
            : null;
    }

    // A k where the n is missing, or a ρ without λ and μ, may stand for what is missing.
    private string? ForSymbols(Response standard)
    {
        var given = TypedFormula.AllIn(standard).SelectMany(formula => formula.Symbols).Distinct().ToList();
        var right = TypedFormula.AllIn(key.Answer).ToList();
        if (!right.SelectMany(formula => formula.Symbols).Except(given).Any())
        {
            return null;
        }

        var own = given.FindAll(symbol => IsOwn(symbol, right[0].Scope));
        return own.Count == 0
            ? null
            : $"The check does not know what you mean by {SymbolName.List(own)}. Use the question's own symbols, "
                + "or define yours after the formula, as in `1 + x where x = a/b`.";
    }
}

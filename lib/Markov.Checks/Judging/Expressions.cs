namespace Markov.Checks;

/// <summary>
/// Closed forms as standard responses. Rational formulas are compared exactly, in lowest terms, and others as
/// functions on their domain.
/// </summary>
internal static class Expressions
{
    /// <summary>
    /// The standard form of a constant or a formula, which is a number if its symbols cancel or have values.
    /// </summary>
    /// <param name="text">What was typed.</param>
    /// <param name="isDue">Whether a formula is asked for.</param>
    /// <param name="scope">What the symbols stand for.</param>
    /// <returns>Null if no formula is due and the text is not mathematics.</returns>
    /// <exception cref="ShapeException">The text cannot be read, or can be read in two ways.</exception>
    public static Response? Read(string text, bool isDue, FormulaScope? scope)
    {
        TypedFormula formula;
        try
        {
            formula = FormulaReader.Read(text, isDue, scope);
        }
        catch (MarkovException fault)
        {
            var isMathematics = fault.InnerException is NoValueException || FormulaText.IsMathematics(text);
            return isDue || isMathematics ? throw new ShapeException(fault.Message) : null;
        }

        if (formula.Value is { IsReal: false } && (!isDue || scope is null) && FormulaText.IsMathematics(text))
        {
            throw new ShapeException(
                $"{Wording.Quote(text)} is not a real number. Look for the root or logarithm of a negative number."
            );
        }

        if (isDue && StrangeWordIn(formula) is { } word)
        {
            throw new ShapeException(
                $"Cannot read {Wording.Quote(text)} as a formula: the question has no symbol {Wording.Quote(word)}."
                    + SymbolName.DidYouMean(word, formula.Scope.Symbols.Where(name => !char.IsAscii(name[0])))
            );
        }

        return Standard(formula);
    }

    public static Response Standard(TypedFormula formula)
    {
        var hasDecimals = formula.Decimals.Any();
        if (formula.Rational?.Constant is { } exact)
        {
            var meaning = formula.Customs == MathCustoms.None ? null : formula;
            return new Response.Number(exact, hasDecimals ? NumberForm.Decimal : NumberForm.Fraction)
            {
                Meaning = meaning,
            };
        }

        if (formula.Value is { IsReal: true } value)
        {
            return ConstantFit.AsNumber(value, hasDecimals) with { Meaning = formula };
        }

        // A form check needs to know only that this is a number, and is never asked which.
        var isUnvalued = formula.Symbols.Count > 0 && formula.Symbols.All(formula.Scope.Unvalued.Contains);
        return isUnvalued
            ? new Response.Number(0, NumberForm.Fraction)
            : new Response.Expression(formula.Source) { Meaning = formula };
    }

    /// <summary>How well one standard response stands for another, when either is a closed form.</summary>
    public static Fit Compare(Response given, Response target, Tolerance tolerance)
    {
        if ((given, target) is (Response.Number number, Response.Number key))
        {
            return ConstantFit.Compare(number, key, tolerance);
        }

        return Formulas(given, target) is var (mine, right) ? Compare(mine, right, tolerance) : Fit.None;
    }

    public static string Diagnose(Response.Expression given, Response.Expression answer, bool mayBeProbability)
    {
        if (Formulas(given, answer) is not var (mine, right) || right.Value is not null)
        {
            return $"{Wording.Shorten(given.Source)} is not it.";
        }

        var reading = mine.Rational is null ? "is read as" : "simplifies to";
        var reason = new FormulaDiagnosis(mine, right).Reason(mayBeProbability);
        return $"Your formula {reading} {Wording.Shorten(given.Source)}. {reason}";
    }

    /// <summary>
    /// For the end of a verdict that is not Right: sentences, each after a space, on any custom by which the answer was
    /// read.
    /// </summary>
    public static string HowRead(Response given)
    {
        var customs = TypedFormula.AllIn(given).Aggregate(MathCustoms.None, (all, formula) => all | formula.Customs);
        string If(MathCustoms custom, string remark) => customs.HasFlag(custom) ? " " + remark : "";
        return If(MathCustoms.NaturalLog, "Here log is the natural logarithm; for another base, write log10 or log2.")
            + If(MathCustoms.Coefficient, "What follows a fraction is read as a factor: 1/2 x is (1/2)x, not 1/(2x).")
            + If(MathCustoms.ShortExponent, "An exponent without parentheses ends at * or /: e^-t/2 is (e^(-t))/2.")
            + If(MathCustoms.PowerOfTen, "A number such as 2e-6 is 2×10⁻⁶. For a power of e, write 2e^(-6t).");
    }

    // Where all symbols are letters, a word is prose or a misspelling, and no wrong mathematics.
    private static string? StrangeWordIn(TypedFormula formula)
    {
        static bool IsWord(string name) => SymbolName.Stem(name).Length > 1;
        var known = formula.Scope.Symbols;
        return known.Count == 0 || known.Any(IsWord) ? null : formula.Symbols.FirstOrDefault(IsWord);
    }

    private static Fit Compare(TypedFormula given, TypedFormula target, Tolerance tolerance)
    {
        if (given.Value is not null && target.Value is { } constant)
        {
            return ConstantFit.CompareComplex(given, constant, tolerance);
        }

        var isSame = (given.Rational, target.Rational) is ({ } mine, { } right)
            ? mine == right
            : given.Source == target.Source || Agreement.Holds(given.Tree, target.Tree, target.Domain);
        return isSame ? Fit.Exact : CoefficientFit.Compare(given, target.Tree, target.Domain, tolerance);
    }

    // A key that was stored in a handout has lost its meaning, and is read again in the scope of the other side.
    private static (TypedFormula Given, TypedFormula Target)? Formulas(Response given, Response target)
    {
        var scope = TypedFormula.AllIn(target).Concat(TypedFormula.AllIn(given)).FirstOrDefault()?.Scope;
        return (FormulaOf(given, scope), FormulaOf(target, scope)) is ({ } mine, { } right) ? (mine, right) : null;
    }

    private static TypedFormula? FormulaOf(Response standard, FormulaScope? scope)
    {
        try
        {
            return standard switch
            {
                Response.Expression { Meaning: TypedFormula known } => known,
                Response.Expression formula => FormulaReader.Read(formula.Source, wantsFormula: true, scope),
                Response.Number number => new(number.Value.ToString(), scope),
                _ => null,
            };
        }
        catch (MarkovException)
        {
            // What is no formula equals none.
            return null;
        }
    }
}

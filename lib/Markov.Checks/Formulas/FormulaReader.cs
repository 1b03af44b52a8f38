namespace Markov.Checks;

/// <summary>Finds the answer in typed text, which may give it in several forms: "p = 85/128 ≈ 0.6641".</summary>
internal static class FormulaReader
{
    private const int MostSides = 8;

    /// <param name="text">What was typed.</param>
    /// <param name="wantsFormula">Whether a side with symbols is preferred to a number.</param>
    /// <param name="scope">What the symbols stand for.</param>
    /// <exception cref="MarkovException">The text cannot be read, or its sides disagree.</exception>
    public static TypedFormula Read(string text, bool wantsFormula, FormulaScope? scope)
    {
        if (text.Length > SymbolLimits.TextLength)
        {
            return new(text, scope);
        }

        var (equation, own) = OwnSymbols.Split(FormulaText.Bare(text));
        var sides = FormulaText.Sides(equation);
        if (sides.Count > MostSides)
        {
            throw LongChain(text);
        }

        var isNamed = sides.Count > 1 && FormulaText.IsName(sides[0]);
        var stated = sides.Skip(isNamed ? 1 : 0).ToList();
        var forms = stated.ConvertAll(side => new TypedFormula(side, scope, own));
        own.RequireUsed(stated, forms[0].Scope.ToDialect());
        if (
            forms.Count > 1
            && forms.Where(form => form.Rational is null).Sum(form => form.Cost) > TypedFormula.MostCost
        )
        {
            throw LongChain(text);
        }

        var known = wantsFormula ? scope?.Symbols ?? [] : [];
        var chosen = forms.Find(form => form.Symbols.All(known.Contains)) ?? forms[^1];
        return forms.Exists(form => Contradicts(form, chosen))
            ? throw new MarkovException(
                $"The sides of {Wording.Quote(text)} are not equal. Give only the one you mean."
            )
            : chosen;
    }

    private static MarkovException LongChain(string text) =>
        new($"{Wording.Quote(text)} is a long chain of equalities. Give only its result.");

    // A side in other symbols, such as the general formula behind a number, cannot be checked.
    private static bool Contradicts(TypedFormula other, TypedFormula chosen)
    {
        if (ReferenceEquals(other, chosen) || !other.Symbols.SequenceEqual(chosen.Symbols))
        {
            return false;
        }

        var isRounded = other.Decimals.Any() || chosen.Decimals.Any();
        if ((other.Value, chosen.Value) is not ({ } a, { } b))
        {
            return !isRounded && !Agreement.Holds(other.Tree, chosen.Tree, chosen.Domain);
        }

        // A sixteenth leaves room for any rounding to two digits, and 1234.5 may be rounded to a whole number.
        var mayBeRounded = isRounded || other.Tree is MathNode.Number;
        return a.IsSameAs(b) != true && !(mayBeRounded && (a - b).Ball.Size < b.Ball.Size - 4);
    }
}

using Point = System.Collections.Generic.Dictionary<string, Markov.Fraction>;

namespace Markov.Checks;

/// <summary>Says what is wrong with a formula, without saying what is right.</summary>
internal sealed class FormulaDiagnosis(TypedFormula given, TypedFormula answer)
{
    private const string OwnName = " If that is a name of your own, use the question's symbols in its place.";
    private const string TestIt = "Test it on an extreme case, such as one symbol being very large or very small.";
    private const int MostCostExamined = TypedFormula.MostCost / 5;
    private const int MostSwapped = 6;
    private const int LongRun = 100_000;

    // In binary digits: near enough for a limit, or for a start that was typed in rounded decimals.
    private const int DigitsOfNearness = 9;

    private static readonly MathNode One = new MathNode.Number(1);

    private readonly MathNode mine = given.Tree;
    private readonly MathNode right = answer.Tree;
    private readonly Domain domain = answer.Domain;

    /// <summary>The symbol for the step or the time, if the answer has one.</summary>
    private string? Clock => answer.Symbols.FirstOrDefault(name => name is "n" or "t");

    public string Reason(bool mayBeProbability)
    {
        if (given.Cost > MostCostExamined)
        {
            return Symbols() ?? TestIt;
        }

        if (!Agreement.HasValues(mine, domain))
        {
            return "It has no value for most values of its symbols. Look for a division by 0.";
        }

        return Symbols() ?? Transformed(mayBeProbability) ?? Swapped() ?? Shifted() ?? Partial() ?? Ends() ?? TestIt;
    }

    private static MathNode Replace(MathNode tree, Func<string, MathNode?> replacement) =>
        tree.WithLeaves(leaf => leaf is MathNode.Symbol symbol ? replacement(symbol.Name) ?? leaf : leaf);

    private static Point With(Point point, string name, Fraction value) => new(point) { [name] = value };

    private static bool IsNear(MathValue? a, MathValue? b) =>
        a is not null && b is not null && (a - b).Ball.Size <= Math.Max(0, b.Ball.Size) - DigitsOfNearness;

    private bool AreSame(MathNode one, MathNode other) => Agreement.Holds(one, other, domain);

    private IEnumerable<Point> Points() => Agreement.PointsFor(mine, right, domain);

    private bool IsShown(string name) => answer.Scope.Shown?.Contains(SymbolName.Stem(name)) == true;

    private string? Symbols()
    {
        var strangers = given.Symbols.Except(answer.Symbols).ToList();
        if (strangers.Count > 0)
        {
            var advice = strangers.TrueForAll(IsShown) ? "" : OwnName;
            return $"It should not depend on {SymbolName.List(strangers)}." + advice;
        }

        return given.Symbols.Count < answer.Symbols.Count ? "It leaves out a symbol that matters." : null;
    }

    private string? Transformed(bool mayBeProbability)
    {
        if (mayBeProbability && AreSame(new MathNode.Sum([mine, right]), One))
        {
            return "That is the probability of the opposite event.";
        }

        if (AreSame(new MathNode.Product([mine, right]), One))
        {
            return "It is upside down.";
        }

        if (AreSame(new MathNode.Negative(mine), right))
        {
            return "Look at the sign.";
        }

        var ratio = new MathNode.Product([mine, new MathNode.Reciprocal(right)]);
        var ratios = Points().Select(point => Evaluator.At(ratio, point)).OfType<MathValue>().ToList();
        var isConstant =
            answer.Symbols.Count > 0
            && ratios.Count > 1
            && ratios.TrueForAll(value => value.IsSameAs(ratios[0]) != false);
        return isConstant && ratios[0].IsSameAs(1) == false
            ? "It is off by a constant factor: count again how many ways each move can happen."
            : null;
    }

    private string? Swapped()
    {
        var symbols = answer.Symbols.Take(MostSwapped).ToList();
        foreach (var (a, b) in symbols.SelectMany((first, i) => symbols.Skip(i + 1).Select(second => (first, second))))
        {
            var partners = new Dictionary<string, MathNode>
            {
                [a] = new MathNode.Symbol(b),
                [b] = new MathNode.Symbol(a),
            };
            if (AreSame(Replace(mine, partners.GetValueOrDefault), right))
            {
                return $"{SymbolName.List([a, b])} have traded places. Identify each by its arrow, not by its position.";
            }
        }

        return null;
    }

    private string? Shifted()
    {
        if (Clock is not { } clock || answer.Rational is not null)
        {
            return null;
        }

        var symbol = new MathNode.Symbol(clock);
        bool IsRightAt(MathNode time) => AreSame(mine, Replace(right, name => name == clock ? time : null));
        if (IsRightAt(new MathNode.Negative(symbol)))
        {
            return $"Look at the sign in the exponent. What does your formula do as {clock} grows?";
        }

        MathNode[] neighbours =
        [
            new MathNode.Sum([symbol, One]),
            new MathNode.Sum([symbol, new MathNode.Negative(One)]),
        ];
        return clock == "n" && Array.Exists(neighbours, IsRightAt) ? "It is one step out. Test it at n = 1." : null;
    }

    // Right on a part of the domain only.
    private string? Partial()
    {
        var verdicts = Points().Select(point => (Point: point, IsSame: Agreement.At(mine, right, point))).ToList();
        var wrong = verdicts.Where(verdict => verdict.IsSame == false).Select(verdict => verdict.Point).ToList();
        if (wrong.Count == 0 || 3 * verdicts.Count(verdict => verdict.IsSame == true) < verdicts.Count)
        {
            return null;
        }

        var alone = answer.Symbols.FirstOrDefault(name => wrong.TrueForAll(point => point[name] == wrong[0][name]));
        if (alone is not null && wrong.Count > 1)
        {
            return $"It holds except at {SymbolName.Typeset(alone)} = {Decimals.Text(wrong[0][alone])}.";
        }

        var example = wrong.Find(IsModerate) ?? wrong[0];
        var values = answer.Symbols.Select(name => $"{SymbolName.Typeset(name)} = {Decimals.Text(example[name])}");
        return $"It holds for some values of its symbols, but not for all. Test it at {Wording.List(values)}.";
    }

    private bool IsModerate(Point point) =>
        point.All(value => value.Key == Clock || (value.Value > Frac(1, 20) && value.Value < 15));

    private bool DiffersAt(Point point) =>
        (Evaluator.At(mine, point), Evaluator.At(right, point)) is ({ } a, { } b) && !IsNear(a, b);

    // A formula in time has three things to get right: its start, its limit and the way between.
    private string? Ends()
    {
        if (
            Clock is not { } clock
            || answer.Rational is not null
            || Points().FirstOrDefault(IsModerate) is not { } point
        )
        {
            return null;
        }

        MathValue? At(MathNode tree, Fraction time) => Evaluator.At(tree, With(point, clock, time));
        var first = Points().Min(other => other[clock]);
        if (!first.Denominator.IsOne || At(right, first) is not { } start)
        {
            return null;
        }

        if (!IsNear(At(mine, first), start) || Points().Any(other => DiffersAt(With(other, clock, first))))
        {
            return $"Test it at {clock} = {first}, where you know what it must give.";
        }

        var limit = At(right, LongRun);
        if (!IsNear(At(right, (2 * LongRun) + 1), limit))
        {
            return $"It starts right. Test it at {clock} = {first + 1}.";
        }

        return IsNear(At(mine, LongRun), limit)
            ? "It starts right and has the right limit. Look at how it gets there."
            : $"It starts right, but look at what it tends to as {clock} grows.";
    }
}

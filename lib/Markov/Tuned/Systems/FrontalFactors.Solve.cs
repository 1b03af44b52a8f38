using System.Runtime.CompilerServices;

namespace Markov;

// The factors are A = (D − L)(I − U), with exits D, moves into the pivots L and shares U, and with each row of A
// scaled.
// Substitution costs little beside factoring, so it is done here in scaled numbers, and an answer may have any size.
internal sealed partial class FrontalFactors<TWeight, TArithmetic> : ILinearSystem<double>
{
    [MethodImpl(Hot)]
    public Scaled<double>[] SolveColumn(IEnumerable<Scaled<double>> b)
    {
        var x = ByRank(b, isScaled: true);
        for (var front = 0; front < tree.Count; front++)
        {
            var (pivots, border) = (PivotRows(front), BorderRows(front));
            var own = Own(x, front);
            for (var k = 0; k < own.Length; k++)
            {
                own[k] = (own[k] + Dot(pivots.Row(k), own[..k])) / TArithmetic.Read(pivots[k, k]);
            }

            for (var i = 0; i < border.Rows; i++)
            {
                x[tree.Border(front)[i]] += Dot(border.Row(i), own);
            }
        }

        var near = new Scaled<double>[x.Length];
        for (var front = tree.Count - 1; front >= 0; front--)
        {
            var pivots = PivotRows(front);
            var values = Collect(x, front, near);
            for (var k = pivots.Rows - 1; k >= 0; k--)
            {
                values[k] += Dot(pivots.Row(k)[(k + 1)..], values[(k + 1)..]);
            }

            values[..pivots.Rows].CopyTo(Own(x, front));
        }

        return ByState(x, isScaled: false);
    }

    [MethodImpl(Hot)]
    public Scaled<double>[] SolveRow(IEnumerable<Scaled<double>> p)
    {
        var x = ByRank(p, isScaled: false);
        var near = new Scaled<double>[x.Length];
        for (var front = 0; front < tree.Count; front++)
        {
            var pivots = PivotRows(front);
            var values = Collect(x, front, near);
            for (var k = 0; k < pivots.Rows; k++)
            {
                AddMultiple(values[(k + 1)..], values[k], pivots.Row(k)[(k + 1)..]);
            }

            values[..pivots.Rows].CopyTo(Own(x, front));
            for (var i = pivots.Rows; i < values.Length; i++)
            {
                x[tree.Border(front)[i - pivots.Rows]] = values[i];
            }
        }

        return BalanceInflows(x);
    }

    public Scaled<double>[] Stationary() =>
        Scaled<double>.Normalized(
            tree.Count == 1 && PivotRows(0) is Panel<double> whole && DenseSubstitution.Weights(whole) is { } weights
                ? ByState(Array.ConvertAll(weights, weight => (Scaled<double>)weight), isScaled: true)
                : BalanceInflows(new Scaled<double>[rowScales.Length])
        );

    public Func<int, int, double>? Inverse() =>
        tree.Count == 1
        && PivotRows(0) is Panel<double> whole
        && DenseSubstitution.Inverse(whole, rowScales, tree.Order) is { } inverse
            ? (i, j) => inverse[tree.Ranks[i], tree.Ranks[j]]
            : null;

    [MethodImpl(Hot)]
    private static Scaled<double> Dot(ReadOnlySpan<TWeight> weights, ReadOnlySpan<Scaled<double>> values)
    {
        var sum = Scaled<double>.Zero;
        for (var j = 0; j < values.Length; j++)
        {
            sum += TArithmetic.Read(weights[j]) * values[j];
        }

        return sum;
    }

    [MethodImpl(Hot)]
    private static void AddMultiple(Span<Scaled<double>> target, Scaled<double> factor, ReadOnlySpan<TWeight> weights)
    {
        for (var j = 0; !factor.IsZero && j < target.Length; j++)
        {
            target[j] += factor * TArithmetic.Read(weights[j]);
        }
    }

    // The last state of a closed class, which has no exit, gets weight 1.
    [MethodImpl(Hot)]
    private Scaled<double>[] BalanceInflows(Scaled<double>[] x)
    {
        for (var front = tree.Count - 1; front >= 0; front--)
        {
            var (pivots, border) = (PivotRows(front), BorderRows(front));
            var own = Own(x, front);
            for (var i = 0; i < border.Rows; i++)
            {
                AddMultiple(own, x[tree.Border(front)[i]], border.Row(i));
            }

            for (var k = own.Length - 1; k >= 0; k--)
            {
                own[k] = TArithmetic.Read(pivots[k, k]) is { IsZero: false } exit ? own[k] / exit : Scaled<double>.One;
                AddMultiple(own[..k], own[k], pivots.Row(k));
            }
        }

        return ByState(x, isScaled: true);
    }

    private Span<Scaled<double>> Own(Scaled<double>[] x, int front)
    {
        if (front % 1024 == 0)
        {
            Work.Checkpoint();
        }

        var (first, count) = tree.Pivots(front);
        return x.AsSpan(first, count);
    }

    // The values of a front's pivots and then of its border.
    private Span<Scaled<double>> Collect(Scaled<double>[] x, int front, Scaled<double>[] space)
    {
        Own(x, front).CopyTo(space);
        var count = tree.Pivots(front).Count;
        foreach (var rank in tree.Border(front))
        {
            space[count++] = x[rank];
        }

        return space.AsSpan(0, count);
    }

    private Scaled<double>[] ByRank(IEnumerable<Scaled<double>> values, bool isScaled)
    {
        var ranked = new Scaled<double>[rowScales.Length];
        foreach (var (state, value) in values.Index())
        {
            ranked[tree.Ranks[state]] = isScaled ? value * rowScales[state] : value;
        }

        return ranked;
    }

    private Scaled<double>[] ByState(Scaled<double>[] x, bool isScaled) =>
        [.. tree.Ranks.Select((rank, state) => isScaled ? x[rank] * rowScales[state] : x[rank])];
}

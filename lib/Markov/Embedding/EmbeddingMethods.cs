using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Markov;

/// <summary>The embedding problem: from a transition matrix back to rates.</summary>
public static class EmbeddingMethods
{
    private const int MostStates = 100;
    private const int MostStatesForExactDeterminant = 20;

    /// <summary>
    /// A generator Q with exp(Q) = P, or the reason there is none, or the admission that neither was found. The rates
    /// are per step.
    /// </summary>
    /// <exception cref="MarkovException">The chain is symbolic or has more than 100 states.</exception>
    public static Embedding FindGenerator<T>(this DiscreteChain<T> chain)
        where T : INumberBase<T>
    {
        Require.Count(chain.States.Count, "states", 1, MostStates);
        var search = new GeneratorSearch(
            chain.States,
            Matrix<double>.Build.DenseOfRowArrays(chain.EntriesAsDoubles().ToRows())
        );
        var (verdict, reason, generator) = (PatternFault(chain) ?? DeterminantFault(chain, search)) is { } fault
            ? (Embeddability.NotEmbeddable, fault, null)
            : search.Run();
        return new(verdict, reason, generator)
        {
            Logarithm = search.Principal is { } logarithm
                ? new(chain.States, chain.States, logarithm.ToRowArrays(), "Principal logarithm of P")
                : null,
        };
    }

    private static Prose? PatternFault<T>(DiscreteChain<T> chain)
        where T : INumberBase<T>
    {
        var (p, states) = (chain.Entries, chain.States);
        foreach (var i in Enumerable.Range(0, p.Size).Where(i => T.IsZero(p[i, i])))
        {
            return $"P never stays in {states[i]}, "
                + $"but a continuous chain always has some chance of not having jumped yet.";
        }

        foreach (var (i, k, _) in p.Entries())
        {
            foreach (var (j, _) in p.Row(k).Where(next => T.IsZero(p[i, next.Column])))
            {
                return $"{states[j]} can be reached from {states[i]} by way of {states[k]}, yet P gives that move "
                    + $"probability 0. A continuous chain can make both jumps within any period.";
            }
        }

        return null;
    }

    private static Prose? DeterminantFault<T>(DiscreteChain<T> chain, GeneratorSearch search)
        where T : INumberBase<T>
    {
        var size = chain.States.Count;
        if (chain.Entries is SparseMatrix<Fraction> exact && size <= MostStatesForExactDeterminant)
        {
            var determinant = Determinant(exact.ToRows());
            if (determinant.Sign <= 0)
            {
                return NotPositive(determinant);
            }

            var diagonal = Enumerable.Range(0, size).Aggregate(Fraction.One, (product, i) => product * exact[i, i]);
            return determinant > diagonal ? TooLarge(determinant, diagonal) : null;
        }

        // With so much rounding error, the determinant proves nothing.
        if (search.Doubt > 0.1)
        {
            return null;
        }

        var rounded = search.Matrix.Determinant();
        if (rounded < 0)
        {
            return NotPositive(rounded);
        }

        var bound = search.Matrix.Diagonal().Aggregate(1.0, (product, entry) => product * entry);
        return rounded > bound * (1 + search.Doubt) ? TooLarge(rounded, bound) : null;

        static Prose NotPositive(object determinant) =>
            $"The determinant of P is {Short(determinant)}, but det exp(Q) = exp(trace Q) is always positive.";

        static Prose TooLarge(object determinant, object diagonal) =>
            $"The determinant of P, {Short(determinant)}, exceeds the product of its diagonal, "
            + $"{Short(diagonal)}. That cannot be: det exp(Q) is the product of the chances of not leaving each "
            + $"state, and staying is only one way of being there.";

        static object Short(object number) =>
            TableEntry.AsNumber(number) is (var main, not null) ? main : Decimals.Approximate(number)!;
    }

    private static Fraction Determinant(Fraction[][] rows)
    {
        var determinant = Fraction.One;
        for (var k = 0; k < rows.Length; k++)
        {
            Work.Checkpoint();
            var pivot = Array.FindIndex(rows, k, row => row[k].Sign != 0);
            if (pivot < 0)
            {
                return Fraction.Zero;
            }

            (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
            determinant *= pivot == k ? rows[k][k] : -rows[k][k];
            for (var i = k + 1; i < rows.Length; i++)
            {
                var factor = rows[i][k] / rows[k][k];
                rows[i] = [.. rows[i].Zip(rows[k], (entry, above) => Limits.Bounded(entry - (factor * above)))];
            }
        }

        return determinant;
    }
}

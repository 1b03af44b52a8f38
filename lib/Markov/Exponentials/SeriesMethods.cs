using System.Numerics;

namespace Markov;

/// <summary>
/// The textbook's ways to exp(Qt), faults included, for learning from. For answers, use <c>TransitionAt</c>.
/// </summary>
public static class SeriesMethods
{
    private const int MostTerms = 1000;

    /// <summary>
    /// I + Qt + (Qt)²/2! + …, cut off after <paramref name="terms"/> terms, in the chain's own kind of number.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="time">The time t. In an exact chain, 0.1 is 1/10.</param>
    /// <param name="terms">The number of terms, I included, from 1 to 1,000.</param>
    public static StateMatrix<T> SeriesSum<T>(this ContinuousChain<T> chain, double time, int terms)
        where T : INumberBase<T>
    {
        var sum = MatrixExponential.Series(Exponent(chain, time, terms)).ElementAt(terms - 1).Sum;
        return sum.All(row => row.All(T.IsFinite))
            ? new(chain.States, chain.States, sum, Title(time, terms))
            : throw Overflow(time);
    }

    /// <summary>The power series of exp(Qt) in doubles, with the size of each term and the error after it.</summary>
    /// <inheritdoc cref="SeriesSum"/>
    public static ExponentialSeries Series<T>(this ContinuousChain<T> chain, double time, int terms)
        where T : INumberBase<T>
    {
        var exponent = Exponent(chain.ToDouble(), time, terms);
        var truth = chain.TransitionAt(time).ToRows();
        var (sizes, errors, last) = (new double[terms], new double[terms], truth);
        foreach (var (k, (term, sum)) in MatrixExponential.Series(exponent).Take(terms).Index())
        {
            last = MatrixExponential.IsFinite(sum) ? sum : throw Overflow(time);
            sizes[k] = term.Max(row => row.Max(Math.Abs));
            errors[k] = sum.Zip(truth)
                .Max(rows => rows.First.Zip(rows.Second).Max(pair => Math.Abs(pair.First - pair.Second)));
        }

        return new(new(chain.States, chain.States, last, Title(time, terms)), sizes, errors);
    }

    /// <summary>The series for the short time t/2ˢ, where it behaves, squared s times.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="time">The time t.</param>
    /// <param name="terms">The number of terms, I included, from 1 to 1,000.</param>
    /// <param name="squarings">The number s, from 0 to 100.</param>
    public static StateMatrix<double> ScaleAndSquare<T>(
        this ContinuousChain<T> chain,
        double time,
        int terms,
        int squarings
    )
        where T : INumberBase<T>
    {
        var result = MatrixExponential.ScaleAndSquare(
            Exponent(chain.ToDouble(), time, terms),
            terms,
            Require.Count(squarings, "squarings", 0, 100)
        );
        return MatrixExponential.IsFinite(result)
            ? new(
                chain.States,
                chain.States,
                result,
                $"{Notation.P(time)} from {Wording.Count(terms, "term")} and {Wording.Count(squarings, "squaring")}"
            )
            : throw Overflow(time);
    }

    /// <summary>The eigenvalues and eigenvectors of Q in doubles, and P(t) assembled from them.</summary>
    /// <exception cref="MarkovException">
    /// Q has too few eigenvectors, is too stiff, or has more than 500 states.
    /// </exception>
    public static NumericalDiagonalization DiagonalizeNumerically<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T>
    {
        Require.Count(chain.States.Count, "states", 1, MatrixExponential.MostStates);
        return new(chain.States, chain.EntriesAsDoubles().ToRows(), chain.Classify().ClosedClasses.Count);
    }

    private static T[][] Exponent<T>(ContinuousChain<T> chain, double time, int terms)
        where T : INumberBase<T>
    {
        Require.Count(terms, "terms", 1, MostTerms);
        Require.Count(chain.States.Count, "states", 1, MatrixExponential.MostStates);
        Limits.RequireDense<T>(chain.States.Count, "The series");
        return (chain.Matrix * Arithmetic<T>.From(Require.Time(time))).ToRows();
    }

    private static Prose Title(double time, int terms) =>
        $"{Wording.Count(terms, "term")} of the series for {Notation.P(time)}";

    private static MarkovException Overflow(double time) =>
        new(
            $"At time {Decimals.InMessage(time)} the series overflows a double (1e308). "
                + $"Sum it for a shorter time and square the result, or use TransitionAt."
        );
}

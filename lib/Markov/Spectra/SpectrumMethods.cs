using System.Numerics;

namespace Markov;

/// <summary>Eigenvalues, which set how fast a chain forgets its start.</summary>
public static class SpectrumMethods
{
    private const double Negligible = 1e-9;
    private const double SmallestGap = 1e-12;

    /// <summary>
    /// The eigenvalues of P or Q. In an exact chain the rational ones are exact, in classes of up to 20 states. The
    /// others are decimals, whose error is relative to the largest entry of the matrix and grows where eigenvalues
    /// nearly coincide.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A class has more than 1,000 states, or the chain is symbolic and its eigenvalues are not found as formulas.
    /// </exception>
    public static Spectrum<T> Eigenvalues<T>(this Chain<T> chain)
        where T : INumberBase<T>
    {
        // Listed class by class the matrix is block triangular, so its eigenvalues are those of the blocks.
        var classes = chain.Classify().Classes;
        List<SpectralValue<T>> rest = [.. classes.SelectMany(found => OtherEigenvalues(chain, found))];
        return new([
            .. classes.Where(found => found.IsClosed).Select(_ => SpectralValue<T>.Of(Leading(chain))),
            .. Descending(rest),
        ]);
    }

    /// <summary>
    /// How fast the start is forgotten. For P it is 1 minus the second-largest modulus of an eigenvalue, and for Q
    /// minus the second-largest real part.
    /// It is 0 if the chain is periodic or has several closed classes.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The eigenvalues cannot be found, the gap is lost in their rounding, or which of them is second depends on the
    /// symbols.
    /// </exception>
    public static SpectralValue<T> SpectralGap<T>(this Chain<T> chain)
        where T : INumberBase<T>
    {
        if (!chain.Classify().ForgetsStart)
        {
            return SpectralValue<T>.Of(T.Zero);
        }

        var gaps = chain
            .Eigenvalues()
            .Skip(1)
            .Select(value =>
                value.IsExact
                    ? SpectralValue<T>.Of(chain.IsDiscrete ? T.One - Size(value.Exact) : -value.Exact)
                    : SpectralValue<T>.Near(Math.Max(0, chain.IsDiscrete ? 1 - value.Modulus : -value.Real))
            )
            .ToList();
        if (gaps.Count == 0)
        {
            return chain.IsDiscrete ? SpectralValue<T>.Of(T.One) : SpectralValue<T>.Near(double.PositiveInfinity);
        }

        var least = Descending(gaps).Last();
        if (!least.IsExact && !IsResolved(chain, least.Real))
        {
            throw new MarkovException(
                "The spectral gap is so small that rounding in the eigenvalues hides it. "
                    + "MixingTime() still measures how slowly this chain settles."
            );
        }

        return !gaps.Any(IsSymbolic) || gaps.All(gap => IsAtLeast(gap, least)) ? least : throw DependsOnSymbols();
    }

    /// <summary>
    /// The rows x with xP = λx, or xQ = λx, in the order of the eigenvalues. They are exact where the eigenvalue is.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The chain has more than 100 states, or its eigenvalues cannot be found.
    /// </exception>
    public static Eigenvectors<T> LeftEigenvectors<T>(this Chain<T> chain)
        where T : INumberBase<T>
    {
        Limits.RequireStates(
            chain.States.Count,
            Limits.EigenvectorStates,
            "Finding eigenvectors",
            "Stationary() gives the leading one at any size."
        );
        var (values, stationary) = (chain.Eigenvalues(), chain.Stationary().Vectors);
        List<Eigenvector<T>> vectors =
        [
            .. stationary.Select(vector => new Eigenvector<T>(
                chain.States,
                values[0],
                vector.Select(SpectralValue<T>.Of)
            )),
        ];
        for (var left = values.Skip(stationary.Count).ToList(); left.Count > 0; )
        {
            var value = left[0];
            var multiplicity = left.RemoveAll(other =>
                value.IsExact
                    ? other.IsExact && other.Exact == value.Exact
                    : !other.IsExact
                        && (other.ToComplex() - value.ToComplex()).Magnitude
                            <= 1e-7 * Math.Max(value.Modulus, chain.IsDiscrete ? 1 : 0)
            );
            vectors.AddRange(
                LeftNullSpace(chain, value)
                    .Take(multiplicity)
                    .Select(entries => new Eigenvector<T>(chain.States, value, entries))
            );
        }

        return new(vectors);
    }

    /// <summary>
    /// The largest eigenvalue of some transient classes. By Perron and Frobenius it is real, and for P no other has a
    /// larger modulus.
    /// </summary>
    internal static SpectralValue<T> Dominant<T>(Chain<T> chain, IEnumerable<CommunicatingClass> transient)
        where T : INumberBase<T>
    {
        List<SpectralValue<T>> values = [.. transient.SelectMany(found => OtherEigenvalues(chain, found))];
        var largest = Descending(values).First();
        return !values.Any(IsSymbolic) || values.All(value => IsAtLeast(largest, value))
            ? largest
            : throw DependsOnSymbols();
    }

    /// <summary>The absolute value, where the sign is known.</summary>
    internal static T Size<T>(T value)
        where T : INumberBase<T>
    {
        if (Arithmetic<T>.IsNegative(value))
        {
            return -value;
        }

        if (T.IsZero(value) || Arithmetic<T>.IsNegative(-value))
        {
            return value;
        }

        throw new MarkovException(
            $"This needs the sign of {Decimals.InMessage(value)}, which depends on the symbols. "
                + $"Give them values first, with With(...)."
        );
    }

    // An eigenvalue is uncertain by some 1e-16 times the largest entry of its class. In Q, a class of one state gives
    // its own exactly.
    private static bool IsResolved<T>(Chain<T> chain, double gap)
        where T : INumberBase<T> =>
        chain.IsDiscrete
            ? gap > SmallestGap
            : chain
                .Classify()
                .Classes.Where(found => found.Members.Length > 1)
                .SelectMany(found => found.Members)
                .All(i => gap > SmallestGap * (Decimals.Approximate(chain.Exit(i)) ?? 0));

    private static T Leading<T>(Chain<T> chain)
        where T : INumberBase<T> => chain.IsDiscrete ? T.One : T.Zero;

    /// <summary>The eigenvalues of a class, without the 1 or 0 that a closed class is known to have.</summary>
    private static List<SpectralValue<T>> OtherEigenvalues<T>(Chain<T> chain, CommunicatingClass found)
        where T : INumberBase<T>
    {
        if (found.Members is [var only])
        {
            return found.IsClosed ? [] : [SpectralValue<T>.Of(chain.Entries[only, only])];
        }

        Limits.RequireStates(
            found.Members.Length,
            Limits.EigenvalueStates,
            "Finding the eigenvalues of a class",
            "Evolve(...) shows how fast a chain of any size settles."
        );
        T[] leading = found.IsClosed ? [Leading(chain)] : [];
        var block = chain.Entries.Restrict(found.Members);
        if (block is SparseMatrix<Symbolic> formulas && formulas.Entries().Any(entry => entry.Value.Constant is null))
        {
            var roots = ExactEigenvalues.Formulas(formulas).ConvertAll(root => Arithmetic<T>.From(root));
            Array.ForEach(leading, root => roots.Remove(root));
            return roots.ConvertAll(SpectralValue<T>.Of);
        }

        var estimates = DecimalEigenvalues.Of(block.Map((_, _, value) => Arithmetic<T>.ToDouble(value)));
        var exact = Arithmetic<T>.IsExact
            ? ExactEigenvalues
                .Rational(
                    block.Map(
                        (_, _, value) =>
                            value is Symbolic constant ? constant.ToExact() : Arithmetic<Fraction>.From(value)
                    ),
                    estimates
                )
                .ConvertAll(T.CreateChecked)
            : [];
        Array.ForEach(leading, root => exact.Remove(root));
        foreach (var root in leading.Concat(exact).Select(Arithmetic<T>.ToDouble))
        {
            estimates.Remove(estimates.MinBy(estimate => (estimate - root).Magnitude));
        }

        return [.. exact.Select(SpectralValue<T>.Of), .. estimates.Select(SpectralValue<T>.Near)];
    }

    private static IEnumerable<IEnumerable<SpectralValue<T>>> LeftNullSpace<T>(Chain<T> chain, SpectralValue<T> value)
        where T : INumberBase<T>
    {
        var (size, entries) = (chain.States.Count, chain.Entries);
        if (value.IsExact)
        {
            var exact = Dense.Create(size, size, (i, j) => entries[j, i] - (i == j ? value.Exact : T.Zero));
            return NullSpace
                .Of(exact, entry => T.IsZero(entry) ? 0 : 1, least: 0)
                .Select(x => x.Select(SpectralValue<T>.Of));
        }

        var numbers = chain.EntriesAsDoubles();
        var scale = numbers.Entries().Max(entry => Math.Abs(entry.Value));
        var rounded = Dense.Create(size, size, (i, j) => (numbers[j, i] - (i == j ? value.ToComplex() : 0)) / scale);
        return NullSpace
            .Of(rounded, entry => entry.Magnitude < Negligible ? 0 : entry.Magnitude, least: 1)
            .Select(x => x.Select(entry => SpectralValue<T>.Near(new(Cleaned(entry.Real), Cleaned(entry.Imaginary)))));

        static double Cleaned(double part) => Math.Abs(part) < 1e-14 ? 0 : part;
    }

    // Formulas are only partly ordered, so each is placed by how many of the others it is known to be at least.
    private static IEnumerable<SpectralValue<T>> Descending<T>(List<SpectralValue<T>> values)
        where T : INumberBase<T> =>
        values.Any(IsSymbolic)
            ? values.OrderByDescending(value => values.Count(other => IsAtLeast(value, other)))
            : values.OrderByDescending(value => value.Real).ThenByDescending(value => value.Imaginary);

    private static bool IsSymbolic<T>(SpectralValue<T> value)
        where T : INumberBase<T> => value.IsExact && Decimals.Approximate(value.Exact) is null;

    private static bool IsAtLeast<T>(SpectralValue<T> left, SpectralValue<T> right)
        where T : INumberBase<T> =>
        left.IsExact
        && right.IsExact
        && (left.Exact == right.Exact || Arithmetic<T>.IsNegative(right.Exact - left.Exact));

    private static MarkovException DependsOnSymbols() =>
        new(
            "Which eigenvalue is largest depends on the symbols. "
                + "Look at Eigenvalues(), or give the symbols values with With(...)."
        );
}

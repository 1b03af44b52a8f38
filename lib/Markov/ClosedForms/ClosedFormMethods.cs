using System.Numerics;

namespace Markov;

/// <summary>
/// P(t) and Pⁿ as formulas. One is found when the characteristic polynomial splits into factors of degree 1 and 2,
/// repeated or not, as it always does for two or three states. Doubles are read as the fractions they stand for.
/// </summary>
public static class ClosedFormMethods
{
    /// <summary>P(t) = exp(Qt), as a formula in t.</summary>
    /// <exception cref="MarkovException">
    /// The eigenvalues cannot be had exactly, or the chain has more than 20 states.
    /// </exception>
    public static ClosedFormMatrix TransitionFormula<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T> => new(Solve(Symbolically(chain), []));

    /// <summary>Pⁿ, as a formula in n.</summary>
    /// <exception cref="MarkovException">
    /// The eigenvalues cannot be had exactly, or the chain has more than 20 states.
    /// </exception>
    public static ClosedFormMatrix PowerFormula<T>(this DiscreteChain<T> chain)
        where T : INumberBase<T> => new(Solve(Symbolically(chain), []));

    /// <summary>p(t) as a formula in t, or in discrete time p(n) as a formula in n.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution, which may have symbols in it.</param>
    /// <exception cref="MarkovException">
    /// The eigenvalues cannot be had exactly, or the chain has more than 20 states.
    /// </exception>
    public static ClosedFormVector DistributionFormula<T>(this Chain<T> chain, object from)
        where T : INumberBase<T>
    {
        var start = UserVector.ReadStart<Symbolic>(chain.States, from).Values;
        return new(Solve(Symbolically(chain), start), start);
    }

    /// <summary>The exact eigenvalues and eigenvectors of P or Q.</summary>
    /// <exception cref="MarkovException">
    /// An eigenvalue is irrational or complex, or there are too few eigenvectors.
    /// </exception>
    public static Diagonalization<T> Diagonalize<T>(this Chain<T> chain)
        where T : INumberBase<T> => new(new Resolvent(Symbolically(chain)));

    /// <summary>p(t) or p(n), with a subscript if one is given.</summary>
    internal static Formula Probability(Chain<Symbolic> chain, Formula? index) =>
        Notation.Call(
            index is null ? new Formula.Identifier("p") : new Formula.Subscript(new Formula.Identifier("p"), index),
            chain.IsDiscrete ? ModeLayout.Steps : Notation.Time
        );

    internal static (Resolvent Resolvent, Symbolic[] Start) Substitute(
        Chain<Symbolic> chain,
        Symbolic[]? start,
        (Symbolic Symbol, Symbolic Value)[] values
    )
    {
        var substitution = new Substitution<Symbolic>(values);
        var entries = substitution.Apply(chain, start ?? []);
        var from = start is null
            ? []
            : UserVector.ReadDistribution<Symbolic>(chain.States, Array.ConvertAll(start, substitution.Apply)).Values;
        return (
            Solve(
                chain.IsDiscrete
                    ? new DiscreteChain<Symbolic>(chain.States, entries)
                    : new ContinuousChain<Symbolic>(chain.States, entries),
                from
            ),
            from
        );
    }

    private static Chain<Symbolic> Symbolically<T>(Chain<T> chain)
        where T : INumberBase<T> =>
        chain as Chain<Symbolic>
        ?? (chain is DiscreteChain<T> discrete ? discrete.ToSymbolic() : ((ContinuousChain<T>)chain).ToSymbolic());

    private static Resolvent Solve(Chain<Symbolic> chain, Symbolic[] start)
    {
        var (variable, meaning) = chain.IsDiscrete ? ("n", "the number of steps") : ("t", "the time");
        return chain
            .Entries.Entries()
            .Select(entry => entry.Value)
            .Concat(start)
            .Any(value => value.SymbolNames.Contains(variable))
            ? throw new MarkovException(
                $"In this formula {variable} is {meaning}, so it cannot also be a parameter. "
                    + $"Rename it first, as in With(({variable}, Symbol(\"k\")))."
            )
            : new(chain);
    }
}

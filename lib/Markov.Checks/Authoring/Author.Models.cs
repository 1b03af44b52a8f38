using System.Numerics;

namespace Markov.Checks;

// Each is an answer or a mistake, and needs no AnyEquations. As text, it is what a student could type.
public static partial class Author
{
    /// <summary>The balance equations of a chain, with the normalisation. The unknowns are v, by state.</summary>
    public static object BalanceOf<T>(Chain<T> chain)
        where T : INumberBase<T> => ChainEquations.Of(chain).Balance();

    /// <summary>The first-step equations for the mean time to reach a state. The unknowns are m, by state.</summary>
    /// <param name="chain">From every state it must be sure to arrive.</param>
    /// <param name="to">The states at which the clock stops.</param>
    public static object MeanTimesOf<T>(Chain<T> chain, params object[] to)
        where T : INumberBase<T> => ChainEquations.Of(chain).MeanTimes(chain.States.Targets(to));

    /// <summary>The first-step equations for the chance of ever reaching a state. The unknowns are h, by state.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="to">The states to be reached.</param>
    public static object HittingOf<T>(Chain<T> chain, params object[] to)
        where T : INumberBase<T> => ChainEquations.Of(chain).Hitting(chain.States.Targets(to));
}

using System.Numerics;

namespace Markov;

/// <summary>
/// The linear equations of a set of states, as <see cref="Elimination{T}"/> defines them, however they are solved.
/// </summary>
internal interface ILinearSystem<T>
    where T : INumberBase<T>
{
    /// <summary>If an answer was found by iteration, the bound on its relative error; otherwise 0.</summary>
    double ErrorBound => 0;

    Scaled<T>[] SolveColumn(IEnumerable<Scaled<T>> b);

    Scaled<T>[] SolveRow(IEnumerable<Scaled<T>> p);

    Scaled<T>[] Stationary();

    /// <summary>The entries of N, where all at once is cheaper than row by row; otherwise null.</summary>
    Func<int, int, T>? Inverse() => null;
}

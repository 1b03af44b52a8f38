namespace Markov;

public sealed partial class Hitting<T>
{
    /// <summary>The working: what the arrows settle, the first-step equations, their solution and the check.</summary>
    public Report Explain() => new HittingDerivation<T>(this).Write($"Reaching {To}").ToReport();
}

namespace Markov.Tests;

/// <summary>Which entries of the sheet a handler is for.</summary>
internal enum Entries
{
    All,

    /// <summary>Those with a <c>matrix</c>.</summary>
    Discrete,

    /// <summary>Those with a <c>generator</c>.</summary>
    Continuous,

    /// <summary>Those with either.</summary>
    Finite,

    /// <summary>Those with neither: infinite chains, rates that vary, and other processes.</summary>
    Other,
}

/// <summary>
/// Marks a static method, anywhere in this project, that takes a <see cref="ReferenceCase"/> and works out its result
/// through the public API. A method with a type parameter is run in doubles, fractions and symbols. Every handler that
/// fits a result is run.
/// It returns what the API gave: a number, flag, state or null, or any vector, table or list of these.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class ReproducesAttribute(string what, Entries entries = Entries.All) : Attribute
{
    public string What => what;

    public Entries Entries => entries;

    /// <summary>If given, the handler is only for the entries with these ids.</summary>
    public string[] Ids { get; set; }

    /// <summary>
    /// Why no exact answer is given where the sheet has a fraction or a rational function. Without a reason, that
    /// fails.
    /// </summary>
    public string InexactBecause { get; set; }

    public bool Fits(ReferenceCase result) =>
        what == result.What
        && (Ids is null || Ids.Contains(result.Id))
        && entries switch
        {
            Entries.Discrete => result.HasMatrix,
            Entries.Continuous => result.HasGenerator,
            Entries.Finite => result.HasMatrix || result.HasGenerator,
            Entries.Other => !result.HasMatrix && !result.HasGenerator,
            _ => true,
        };
}

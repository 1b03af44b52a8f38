using System.Reflection;

namespace Markov.Problems;

/// <summary>The library's members that work something out, as against those that build a chain or read it.</summary>
internal static class LibrarySolvers
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    // Besides the classes of extension methods. A result such as Absorption<T> is had only from a solver.
    private static readonly Type[] Models =
    [
        typeof(Estimate),
        typeof(GaussianProcess<>),
        typeof(InfiniteBirthDeath<>),
        typeof(InfiniteChain<>),
        typeof(InfiniteWalk<>),
        typeof(LinearPopulation<>),
        typeof(MatrixExponential),
        typeof(NoiseSequence<>),
        typeof(Plain),
        typeof(PoissonProcess),
        typeof(QueueModel<>),
        typeof(Reliability<>),
        typeof(StarPattern),
        typeof(StepDerivations),
        typeof(TimeVaryingChain),
    ];

    // Members of those types that only build, convert or read.
    private static readonly HashSet<string> Harmless =
    [
        .. "At BirthRate Capacity Chain Counts DeathRate Down ExitRates Filter Founders IsPositive Lines".Split(' '),
        .. "MakeAbsorbing Merge Notes Pattern Rate RateTable Servers Show States Thin ToChain ToDouble".Split(' '),
        .. "ToExact ToMathNet ToString ToSymbolic Truncate Up With".Split(' '),
    ];

    private static readonly HashSet<int> Tokens = [.. All().Select(method => method.MetadataToken)];

    public static IReadOnlySet<string> Names { get; } = All().Select(ShortName).ToHashSet();

    /// <summary>What a student types to call it; null if the method is no solver.</summary>
    public static string? NameOf(MethodBase method) =>
        method.Module == typeof(Chain).Module && Tokens.Contains(method.MetadataToken) ? ShortName(method) : null;

    private static IEnumerable<MethodInfo> All()
    {
        var extensions = typeof(Chain)
            .Assembly.GetExportedTypes()
            .Where(type => type.Name.EndsWith("Methods", StringComparison.Ordinal));
        var fits = typeof(Chain).GetMethods().Where(method => method.Name == nameof(Chain.FromSequence));
        return extensions
            .Concat(Models)
            .SelectMany(type => type.GetMethods(Declared))
            .Concat(fits)
            .Where(method => !Harmless.Contains(ShortName(method)));
    }

    private static string ShortName(MethodBase method) =>
        method.DeclaringType == typeof(MatrixExponential)
            ? $"{nameof(MatrixExponential)}.{method.Name}"
            : method.Name.Replace("get_", "", StringComparison.Ordinal);
}

namespace Markov.Worker;

/// <summary>Which of the kit's libraries a worker has.</summary>
internal static class WorkerFiles
{
    /// <summary>What a cell can name.</summary>
    public static IReadOnlyList<string> Offered { get; } =
    [
        "Markov",
        "Markov.Data",
        "Markov.Display",
        "Markov.Problems",
        "Markov.Worker",
        "MathNet.Numerics",
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "DynamicObj",
        "FSharp.Core",
        "XPlot.Plotly",
    ];
}

using System.Text.Json;

namespace Markov.Exercises;

/// <summary>As <see cref="Inspection"/>, for the mutants that the markov command has compiled in a kernel.</summary>
internal static class MutantInspection
{
    /// <summary>The <see cref="MutantResults"/> of a programming task.</summary>
    public static string Try(string id, Func<Action, Delegate>[] versions, long milliseconds) =>
        JsonSerializer.Serialize(
            MutantTrial.Run(Course.Tutor.Audit(id)!.Question!, versions, TimeSpan.FromMilliseconds(milliseconds))
        );
}

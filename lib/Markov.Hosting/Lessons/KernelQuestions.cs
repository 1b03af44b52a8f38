using System.Text.Json;
using Markov.Checks;
using Markov.Exercises;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>Asks a running kernel about the questions that it knows, through <see cref="Inspection"/>.</summary>
internal sealed class KernelQuestions(KernelSession session, TimeSpan limit)
{
    private static readonly TimeSpan LeastForMutants = TimeSpan.FromMinutes(4);

    /// <summary>Null if no question has the id.</summary>
    /// <exception cref="HostingException">The kernel could not say.</exception>
    public Task<QuestionAudit?> AuditAsync(string id, CancellationToken cancellation) =>
        AskAsync<QuestionAudit>(nameof(Inspection.Audit), SymbolDisplay.FormatLiteral(id, quote: true), cancellation);

    /// <summary>The questions of the lessons that the notebook has written so far.</summary>
    /// <exception cref="HostingException">The kernel could not say.</exception>
    public async Task<IReadOnlyList<LessonQuestion>> LessonsAsync(CancellationToken cancellation) =>
        await AskAsync<LessonQuestion[]>(nameof(Inspection.Lessons), "", cancellation) ?? [];

    /// <inheritdoc cref="CourseTutor.TakeSlips"/>
    public async Task<string[]> TakeSlipsAsync(CancellationToken cancellation) =>
        await AskAsync<string[]>(nameof(Inspection.TakeSlips), "", cancellation) ?? [];

    /// <inheritdoc cref="CourseTutor.Strays"/>
    public async Task<string[]> StraysAsync(CancellationToken cancellation) =>
        await AskAsync<string[]>(nameof(Inspection.Strays), "", cancellation) ?? [];

    /// <summary>Null if the mutants do not compile in the kernel.</summary>
    /// <exception cref="HostingException">The kernel could not say.</exception>
    public async Task<MutantResults?> TryMutantsAsync(string id, MutantScript script, CancellationToken cancellation)
    {
        // The trial keeps its own time, so that a short limit for cells does not end the kernel.
        var patience = limit > LeastForMutants ? limit : LeastForMutants;
        if ((await session.RunAsync(script.Declarations, patience, cancellation)).Failure is { } failure)
        {
            return session.HasEnded ? throw new HostingException(failure) : null;
        }

        var arguments = FormattableString.Invariant(
            $"{SymbolDisplay.FormatLiteral(id, quote: true)}, {script.Versions}, {(long)LeastForMutants.TotalMilliseconds / 2}L"
        );
        var call = CallOf(typeof(MutantInspection), nameof(MutantInspection.Try), arguments);
        return await RunAsync<MutantResults>(call, patience, cancellation);
    }

    // By reflection, so that it need not be public. A notebook that has not loaded the course replies null.
    // The library is sought among those loaded. Asking for it by name too early would fail for good, and later get
    // a second copy with a tutor of its own.
    private static string CallOf(Type type, string method, string arguments) =>
        $$"""
            (string)global::System.Runtime.Loader.AssemblyLoadContext.Default.Assemblies
                .FirstOrDefault(loaded => loaded.GetName().Name == "{{type.Assembly.GetName().Name}}")
                ?.GetType("{{type.FullName}}")
                .GetMethod("{{method}}")
                .Invoke(null, global::System.Reflection.BindingFlags.DoNotWrapExceptions,
                    null, new object[] { {{arguments}} }, null)
                ?? "null"
            """;

    private Task<T?> AskAsync<T>(string method, string arguments, CancellationToken cancellation) =>
        RunAsync<T>(CallOf(typeof(Inspection), method, arguments), limit, cancellation);

    private async Task<T?> RunAsync<T>(string code, TimeSpan patience, CancellationToken cancellation)
    {
        var reply = await session.RunAsync(code, patience, cancellation);
        return reply.Failure is { } failure
            ? throw new HostingException(failure)
            : JsonSerializer.Deserialize<T>(reply.Outputs[^1].Text!);
    }
}

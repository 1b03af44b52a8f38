using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Markov.Hosting;

/// <summary>How another program ended, and what it printed.</summary>
internal sealed record ProcessResult(int ExitCode, string Output, string Errors);

/// <summary>Runs other programs with their three streams redirected, in UTF-8.</summary>
internal static class ChildProcess
{
    public static Process Start(ProcessStartInfo program)
    {
        program.RedirectStandardInput = program.RedirectStandardOutput = program.RedirectStandardError = true;
        program.StandardInputEncoding =
            program.StandardOutputEncoding =
            program.StandardErrorEncoding =
                new UTF8Encoding(false);

        // On Windows this gives the child a console of its own, so that it cannot change the user's code page.
        program.CreateNoWindow = true;
        try
        {
            return Process.Start(program)!;
        }
        catch (Win32Exception error)
        {
            throw new HostingException(
                $"{error.Message}\nCheck that {program.FileName} is installed and that you may run it.",
                error
            );
        }
    }

    /// <summary>The full path of a program that is on the PATH or in one of the other folders, or null.</summary>
    public static string? Find(string name, params string[] otherFolders) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => folder.Trim('"'))
            .Concat(otherFolders)
            .Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);

    /// <summary>Runs a program to its end. Cancelling ends it, and whatever it started.</summary>
    public static Task<ProcessResult> RunAsync(ProcessStartInfo program, CancellationToken cancellation) =>
        RunAsync(program, "", cancellation);

    /// <summary>The same, with text for its standard input.</summary>
    public static async Task<ProcessResult> RunAsync(
        ProcessStartInfo program,
        string input,
        CancellationToken cancellation
    )
    {
        using var process = Start(program);
        try
        {
            var output = process.StandardOutput.ReadToEndAsync(cancellation);
            var errors = process.StandardError.ReadToEndAsync(cancellation);
            try
            {
                await using var writer = process.StandardInput;
                await writer.WriteAsync(input.AsMemory(), cancellation);
            }
            catch (IOException)
            {
                // It ended without reading its input. Its exit code and its errors say why.
            }

            await process.WaitForExitAsync(cancellation);
            return new ProcessResult(process.ExitCode, await output, await errors);
        }
        finally
        {
            await EndAsync(process);
        }
    }

    public static async Task EndAsync(Process process)
    {
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync(CancellationToken.None);
    }
}

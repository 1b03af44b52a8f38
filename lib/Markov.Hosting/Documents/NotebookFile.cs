using System.Text;
using System.Text.Json;

namespace Markov.Hosting;

/// <summary>Notebooks on disk, in the format that the file's extension names.</summary>
internal static class NotebookFile
{
    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    /// <exception cref="HostingException">The extension is neither .ipynb nor .dib.</exception>
    public static bool IsIpynb(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".ipynb" => true,
            ".dib" => false,
            _ => throw new HostingException(
                $"{path} is not the name of a notebook. Give a name that ends in .ipynb or .dib."
            ),
        };

    public static Notebook Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new HostingException(
                $"There is no file {path}. Check the name; the current folder is {Environment.CurrentDirectory}."
            );
        }

        try
        {
            return IsIpynb(path)
                ? Ipynb.Parse(File.ReadAllText(path, StrictUtf8))
                : Dib.Parse(File.ReadAllText(path, StrictUtf8));
        }
        catch (JsonException error)
        {
            var place = error.LineNumber is { } line ? $"at line {line + 1}" : $"({error.Message})";
            throw new HostingException(
                $"Cannot read {path}. Its JSON is broken {place}. "
                    + $"Mend it in a text editor, or restore an earlier copy.",
                error
            );
        }
        catch (Exception error) when (error is DecoderFallbackException or InvalidOperationException)
        {
            // The JSON reader throws the latter on half of an escaped surrogate pair.
            throw new HostingException(
                $"Cannot read {path}. It is not valid UTF-8 text. Save it with the encoding UTF-8.",
                error
            );
        }
        catch (FormatException error)
        {
            throw new HostingException($"Cannot read {path}. {error.Message}", error);
        }
    }

    public static void Write(string path, Notebook notebook)
    {
        try
        {
            AtomicFile.Write(path, IsIpynb(path) ? Ipynb.Write(notebook) : Dib.Write(notebook));
        }
        catch (FormatException error)
        {
            throw new HostingException($"Cannot write {path}. {error.Message}", error);
        }
    }

    /// <summary>
    /// A file itself, or the .ipynb files under a folder in order of name, leaving out hidden folders such as Jupyter's
    /// checkpoints.
    /// </summary>
    public static IReadOnlyList<string> Find(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
        };
        var found = Directory
            .EnumerateFiles(path, "*.ipynb", options)
            .Where(file => !Paths.IsHidden(Paths.Relative(path, file)))
            .Order(StringComparer.Ordinal)
            .ToArray();
        return found.Length > 0
            ? found
            : throw new HostingException(
                $"There is no .ipynb file under {path}. Name a notebook, or a folder that has some."
            );
    }
}

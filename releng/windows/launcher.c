/*
 * Etalon.exe, which opens the workbench, and with CONSOLE defined bin\etalon.exe, which runs commands. Each starts the
 * installation's Java in its own process, as bin/etalon does elsewhere; org.etalon.launcher does the rest.
 *
 * java.exe will not do, since it loses the characters of paths and arguments that the system's code page lacks. This
 * program's manifest makes its code page UTF-8, and it hands the arguments over in UTF-16.
 */
#include <windows.h>
#include <jni.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef CONSOLE
static const BOOL console = TRUE;
/* Windows' shells leave *.calibration to the program. */
int _dowildcard = -1;
#else
static const BOOL console = FALSE;
#endif

enum { LONGEST_PATH = 32768, LONGEST_LINE = 1024, MOST_OPTIONS = 256 };

static char home[LONGEST_PATH];
static JavaVMOption options[MOST_OPTIONS];
static int option_count;

static char *text(const char *format, ...) {
    va_list values;
    va_start(values, format);
    char *result = NULL;
    __mingw_vasprintf(&result, format, values);
    va_end(values);
    return result;
}

static char *narrow(const wchar_t *wide, UINT code_page) {
    int size = WideCharToMultiByte(code_page, 0, wide, -1, NULL, 0, NULL, NULL);
    char *result = malloc(size);
    WideCharToMultiByte(code_page, 0, wide, -1, result, size, NULL, NULL);
    return result;
}

/* For a fault that comes before Java can report it. */
static void fail(const wchar_t *english, const wchar_t *chinese) {
    const wchar_t *message = PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_CHINESE ? chinese : english;
    DWORD written;
    if (!console) {
        MessageBoxW(NULL, message, L"Etalon", MB_ICONERROR);
    } else if (!WriteConsoleW(GetStdHandle(STD_ERROR_HANDLE), message, wcslen(message), &written, NULL)) {
        fputs(narrow(message, CP_UTF8), stderr);
    }
    exit(1);
}

static void incomplete(void) {
    fail(L"etalon: files of the installation are missing. Install Etalon again, or unpack the whole ZIP file.\n",
         L"etalon: 安装目录中缺少文件。请重新安装 Etalon，或完整解压 ZIP 文件。\n");
}

static void add_option(char *option) {
    if (option_count == MOST_OPTIONS) {
        fail(L"etalon: there are too many options for Java.\n", L"etalon: Java 选项过多。\n");
    }
    options[option_count++].optionString = option;
}

static void find_home(void) {
    GetModuleFileNameA(NULL, home, sizeof home);
    /* The path is UTF-8 or, on a Windows before 1903, GBK, in which a backslash's byte can end a character. */
    for (int levels = console ? 2 : 1; levels > 0; levels--) {
        char *last = home;
        for (char *at = home; *at; at = CharNextA(at)) {
            last = *at == '\\' ? at : last;
        }
        *last = '\0';
    }
}

static char *plugin(const char *name) {
    WIN32_FIND_DATAA found;
    HANDLE search = FindFirstFileA(text("%s\\plugins\\%s_*.jar", home, name), &found);
    if (search == INVALID_HANDLE_VALUE) {
        incomplete();
    }
    FindClose(search);
    return text("%s\\plugins\\%s", home, found.cFileName);
}

static BOOL has_archive(const char *cache) {
    return GetFileAttributesA(text("%s\\classes.jsa", cache)) != INVALID_FILE_ATTRIBUTES;
}

static BOOL home_is_writable(void) {
    HANDLE probe = CreateFileA(text("%s\\writable.%lu", home, GetCurrentProcessId()), GENERIC_WRITE, 0, NULL,
                               CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, NULL);
    return probe != INVALID_HANDLE_VALUE && CloseHandle(probe);
}

/* The start-up cache is in the installation or, if that is read-only and has none, among the user's local data. */
static void add_cache(void) {
    char *cache = text("%s\\cache", home);
    char local[LONGEST_PATH];
    if (!has_archive(cache) && !home_is_writable() && GetEnvironmentVariableA("LOCALAPPDATA", local, sizeof local)) {
        unsigned installation = 0;
        for (const char *at = home; *at; at++) {
            installation = 31 * installation + (unsigned char) *at;
        }
        cache = text("%s\\Etalon\\cache\\%u", local, installation);
    }
    add_option(text("-Detalon.cache=%s", cache));
    if (has_archive(cache)) {
        add_option(text("-XX:SharedArchiveFile=%s\\classes.jsa", cache));
    }
}

/* Adds the sections of lib\java.options that apply, as that file describes, and then the user's options. */
static void add_options(const char *command, int count, wchar_t **arguments) {
    char *words = text(" always windows %s %s.windows ", command, command);
    for (int i = 0; i < count; i++) {
        char *before = words;
        words = text("%s%s.%s ", before, command, narrow(arguments[i], CP_UTF8));
        free(before);
    }
    FILE *file = fopen(text("%s\\lib\\java.options", home), "r");
    if (!file) {
        incomplete();
    }
    BOOL applies = FALSE;
    char line[LONGEST_LINE];
    while (fgets(line, sizeof line, file)) {
        line[strcspn(line, "\r\n")] = '\0';
        if (line[0] == '[') {
            applies = FALSE;
            for (char *word = strtok(line, "[ ]"); word; word = strtok(NULL, "[ ]")) {
                applies |= strstr(words, text(" %s ", word)) != NULL;
            }
        } else if (applies && line[0] && line[0] != '#') {
            add_option(text("%s", line));
        }
    }
    fclose(file);
    const wchar_t *users = _wgetenv(L"ETALON_JAVA_OPTIONS");
    for (char *option = strtok(narrow(users ? users : L"", CP_ACP), " "); option; option = strtok(NULL, " ")) {
        add_option(option);
    }
}

static JNIEnv *start_java(void) {
    SetDllDirectoryA(text("%s\\runtime\\bin", home));
    HMODULE library = LoadLibraryA(text("%s\\runtime\\bin\\server\\jvm.dll", home));
    if (!library) {
        incomplete();
    }
    jint (*create)(JavaVM **, JNIEnv **, JavaVMInitArgs *) = (void *) GetProcAddress(library, "JNI_CreateJavaVM");
    JavaVMInitArgs arguments = {JNI_VERSION_10, option_count, options, JNI_FALSE};
    JavaVM *machine;
    JNIEnv *java;
    if (create(&machine, &java, &arguments) != JNI_OK) {
        fail(L"etalon: Java does not start. Check the variable ETALON_JAVA_OPTIONS.\n",
             L"etalon: Java 无法启动。请检查环境变量 ETALON_JAVA_OPTIONS。\n");
    }
    return java;
}

/* The native methods of org.etalon.launcher.Windows. */

static wchar_t *characters(JNIEnv *java, jstring string) {
    jsize length = (*java)->GetStringLength(java, string);
    wchar_t *result = calloc(length + 1, sizeof *result);
    (*java)->GetStringRegion(java, string, 0, length, result);
    return result;
}

static jboolean is_console(JNIEnv *java, jclass type, jint stream) {
    DWORD mode;
    return GetConsoleMode(GetStdHandle(stream), &mode) != 0;
}

static void write_console(JNIEnv *java, jclass type, jint stream, jstring string) {
    wchar_t *all = characters(java, string);
    DWORD written;
    WriteConsoleW(GetStdHandle(stream), all, wcslen(all), &written, NULL);
    free(all);
}

static void show_message(JNIEnv *java, jclass type, jstring string) {
    MessageBoxW(NULL, characters(java, string), L"Etalon", MB_ICONERROR);
}

/* Main ends the process itself. */
static void run_main(JNIEnv *java, int count, wchar_t **arguments) {
    JNINativeMethod natives[] = {
        {"isConsole", "(I)Z", is_console},
        {"writeConsole", "(ILjava/lang/String;)V", write_console},
        {"showMessage", "(Ljava/lang/String;)V", show_message},
    };
    jclass windows = (*java)->FindClass(java, "org/etalon/launcher/Windows");
    jclass main = windows ? (*java)->FindClass(java, "org/etalon/launcher/Main") : NULL;
    if (!main || (*java)->RegisterNatives(java, windows, natives, ARRAYSIZE(natives)) != JNI_OK) {
        incomplete();
    }
    jobjectArray words = (*java)->NewObjectArray(java, count, (*java)->FindClass(java, "java/lang/String"), NULL);
    for (int i = 0; i < count; i++) {
        (*java)->SetObjectArrayElement(java, words, i, (*java)->NewString(java, arguments[i], wcslen(arguments[i])));
    }
    (*java)->CallStaticVoidMethod(java, main, (*java)->GetStaticMethodID(java, main, "main", "([Ljava/lang/String;)V"), words);
    (*java)->ExceptionDescribe(java);
}

int wmain(int count, wchar_t **arguments) {
    if (console) {
        arguments++;
        count--;
    } else {
        arguments[0] = L"--open";
    }
    const char *command = count == 0 || !wcscmp(arguments[0], L"--open") ? "workbench" : narrow(arguments[0], CP_UTF8);
    if (!strcmp(command, "--prepare-cache")) {
        SetPriorityClass(GetCurrentProcess(), BELOW_NORMAL_PRIORITY_CLASS);
    }
    find_home();
    add_option(text("-Djava.class.path=%s;%s", plugin("org.etalon.launcher"), plugin("org.eclipse.osgi")));
    add_option(text("-Detalon.home=%s", home));
    add_option(console ? "-Detalon.launcher=console" : "-Detalon.launcher=window");
    add_cache();
    add_options(command, count, arguments);
    run_main(start_java(), count, arguments);
    return 1;
}
